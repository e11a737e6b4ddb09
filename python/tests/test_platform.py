"""Older Javas, missing locales, and the command's start on Windows."""

import os
import subprocess
import sys

import hetnet
import pytest

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="it needs Linux's locales")

SOLVE = ["solve", "--profile", "paper", "--scheme", "mara", "--out"]
AS_ON_WINDOWS = ["-c", "import sys, hetnet.__main__ as m; sys.exit(m._run_java(sys.argv[1:]))"]
BROKEN_LOCALES = [{}, {"LC_ALL": "C"}, {"LANG": "xx_XX.UTF-8"}, {"LC_ALL": "C", "PYTHONUTF8": "0"}]


def python(words, folder, stdout=subprocess.PIPE, **settings):
    env = {key: value for key, value in os.environ.items() if not key.startswith(("LC_", "LANG"))}
    return subprocess.run(
        [sys.executable, *words],
        cwd=folder,
        env={**env, **settings},
        stdout=stdout,
        stderr=subprocess.PIPE,
        errors="replace",
    )


def folder_named(parent, name):
    folder = parent / os.fsdecode(name)
    folder.mkdir()
    return folder


@pytest.mark.parametrize("version", ["1.8.0_412-b08", "11.0.23+9", "16+36"])
def test_an_older_java_is_named(tmp_path, version):
    java = folder_named(tmp_path, b"bin") / "java"
    java.write_text(
        f"""#!/bin/sh
        [ "$1" = -fullversion ] && echo 'openjdk full version "{version}"' >&2"""
    )
    java.chmod(0o755)
    library = ["-c", "import hetnet; hetnet.solve([[-100]])"]
    for words, cache in (["-m", "hetnet"], ""), (["-m", "hetnet"], "c"), (library, ""):
        done = python(words, tmp_path, JAVA_HOME=str(tmp_path), HETNET_CACHE=cache)
        assert done.returncode == 1 and "Java 17 or later" in done.stderr and version in done.stderr
    done = python(AS_ON_WINDOWS, tmp_path, JAVA_HOME=str(tmp_path), HETNET_CACHE="c")
    assert f"is Java {version}" in done.stderr


@pytest.mark.parametrize("locale", BROKEN_LOCALES)
def test_paths_outside_ascii_need_no_locale(tmp_path, locale):
    folder = folder_named(tmp_path, "Données".encode())
    done = python(["-m", "hetnet", *SOLVE, "结果".encode()], folder, **locale)
    assert done.returncode == 0, done.stderr
    assert os.listdir(bytes(folder)) == ["结果".encode()] and len(os.listdir(tmp_path)) == 1
    (folder / "p.toml").write_text("=")
    done = python(["-c", "import hetnet; hetnet.generate('p.toml')"], folder, **locale)
    assert "ValueError" in done.stderr and "p.toml, line 1" in done.stderr


def test_a_name_in_another_encoding_is_refused(tmp_path, monkeypatch):
    folder = folder_named(tmp_path, b"Donn\xe9es")
    for where, out in (folder, "out"), (tmp_path, folder):
        done = python(["-m", "hetnet", *SOLVE, out], where)
        assert done.returncode == 2 and "locale" in done.stderr
    assert list(tmp_path.rglob("*")) == [folder]
    monkeypatch.chdir(folder)
    assert hetnet.generate("paper").gains.shape[1] == 35
    (folder / "p.toml").touch()
    with pytest.raises(ValueError, match="locale"):
        hetnet.generate("p.toml")


def test_on_windows_no_shell_sees_the_arguments(tmp_path):
    name = 'R&D %PATH% "^'
    done = python([*AS_ON_WINDOWS, *SOLVE, name], tmp_path, HETNET_CACHE="/dev/null/none")
    assert done.returncode == 0, done.stderr
    assert (tmp_path / name / "power.csv").exists()


def test_a_failed_write_to_standard_output_is_an_error(tmp_path):
    with open("/dev/full", "w") as full:
        for words in ["--version"], ["inspect", "--profile", "paper"]:
            done = python(["-m", "hetnet", *words], tmp_path, stdout=full)
            assert done.returncode == 2 and "standard output" in done.stderr
