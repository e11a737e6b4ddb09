@echo off
rem Runs hetnet from this archive. Honours JAVA_HOME, JAVA_OPTS and HETNET_CACHE.
setlocal
set "HETNET_JAVA=java"
for %%J in (java.exe) do if not "%%~$PATH:J"=="" set "HETNET_JAVA=%%~$PATH:J"
if defined JAVA_HOME set "HETNET_JAVA=%JAVA_HOME%\bin\java.exe"
for %%J in ("%~dp0..\lib\hetnet-cli-*.jar") do set "HETNET_JAR=%%~fJ"
if not defined HETNET_CACHE set "HETNET_CACHE=%LOCALAPPDATA%\hetnet"

rem The class-data archive is named after the sizes and dates of the JVM and the jar.
for %%J in ("%HETNET_JAVA%") do for %%K in ("%HETNET_JAR%") do set "HETNET_KEY=%%~zJ-%%~tJ-%%~zK-%%~tK"
set "HETNET_KEY=%HETNET_KEY:/=%"
set "HETNET_KEY=%HETNET_KEY::=%"
set "HETNET_ARCHIVE=%HETNET_CACHE%\classes-%HETNET_KEY: =%.jsa"
if exist "%HETNET_ARCHIVE%.stamp" goto run
mkdir "%HETNET_CACHE%" 2>nul
copy /y nul "%HETNET_ARCHIVE%.stamp" >nul 2>&1 || goto run
"%HETNET_JAVA%" "@%~dp0jvm.options" -cp "%HETNET_JAR%" dev.hetnet.cli.ClassArchive "%HETNET_ARCHIVE%" <nul >nul 2>&1

:run
set "HETNET_SHARE="
if exist "%HETNET_ARCHIVE%" set HETNET_SHARE="-XX:SharedArchiveFile=%HETNET_ARCHIVE%" -XX:+VerifySharedSpaces "-Xlog:cds*=off"
"%HETNET_JAVA%" "@%~dp0jvm.options" %HETNET_SHARE% %JAVA_OPTS% -jar "%HETNET_JAR%" %*
if not "%ERRORLEVEL%"=="1" exit /b %ERRORLEVEL%

rem An older Java fails with this status, so only then is its version asked for.
"%HETNET_JAVA%" -fullversion 2>&1 | findstr /r /c:"version .[1-9][^0-9]" /c:"version .1[0-6][^0-9]" >nul
if not errorlevel 1 echo hetnet: Java 17 or later is needed, but "%HETNET_JAVA%" is older; install a later one, or set JAVA_HOME 1>&2
exit /b 1
