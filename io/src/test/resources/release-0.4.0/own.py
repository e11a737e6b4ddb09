import hetnet


def first_station(drop):
    return [0] * len(drop.gains), drop.max_power_dbm * 0 + 0.5


hetnet.study("../release-0.1.0/tiny.toml", schemes=[first_station, "mara"], drops=2, out="own")
