"""Small seeded input files, written into the current folder."""

import numpy as np


def write(name, header, rows):
    with open(name, "w", encoding="utf-8") as file:
        file.writelines(",".join(map(str, row)) + "\n" for row in [header.split(","), *rows])
    return name


def cells():
    """Three-sector sites in degrees, on two carriers of two operators, with one cell off."""
    random = np.random.default_rng(1)
    rows = []
    for site, (lat, lon) in enumerate(random.uniform(-0.008, 0.008, (4, 2)) + (51.1, -0.2)):
        for sector in range(3):
            mhz, width = [(800, 10), (2600, 20)][site % 2]
            status = "off" if (site, sector) == (1, 1) else "on"
            bounds = [[30, ""], ["", 40], ["", ""]][sector]
            offset = [2, "", -1][(site + sector) % 3]
            row = [f"c{9 - site}-{sector}", lat, lon, 120 * sector + 10, 25, 43, mhz, width]
            rows.append([*row, "Blue" if site == 3 else "Red", status, *bounds, offset])
    header = "id,lat,lon,azimuth_deg,height_m,max_power_dbm,carrier_mhz,bandwidth_mhz,operator"
    return write("cells.csv", header + ",status,min_power_dbm,fixed_power_dbm,offset_db", rows)


def people(places=None, figures=True):
    """Forty users among those cells, some of them indoors."""
    random = np.random.default_rng(2)
    spread = random.uniform(-0.01, 0.01, (40, 2)) + (51.1, -0.2)
    rows = [
        [f"p{99 - k}", lat, lon, k % 2, 1 + k % 3, 0.1 * (1 + k % 4)][: 6 if figures else 4]
        for k, (lat, lon) in enumerate(spread if places is None else places)
    ]
    return write("people.csv", "id,lat,lon,indoor" + ",weight,demand_mbps" * figures, rows)


def drive():
    """A drive test, in which each row hears three of six cells."""
    random = np.random.default_rng(3)
    rows = [
        [f"t{k}", f"cell{n}", round(random.uniform(-112, -70), 1)]
        for k in range(60)
        for n in random.permutation(6)[:3]
    ]
    return write("drive.csv", "user,station,rsrp_dbm", rows)
