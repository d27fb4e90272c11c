"""Write small flight logs, in the formats that PX4 and ArduPilot document."""

import struct

import numpy as np

ULOG_SYNC = bytes.fromhex("2f731320250cbb12")
_C_TYPES = {"f": "float", "d": "double", "Q": "uint64_t", "B": "uint8_t"}
_DATAFLASH_TYPES = {"c": "h", "L": "i", "n": "4s", "N": "16s", "Z": "64s"}
_DATAFLASH_SCALES = {"c": 100, "L": 10**7}


def _ulog_message(kind, body):
    return struct.pack("<HB", len(body), ord(kind)) + body


def write_ulog(path, topics, parameters=(), start_us=0):
    """`topics` maps a name, or a name and an instance, to its columns: ``timestamp`` and others.

    A column of two dimensions is an array. Booleans and small integers are bytes.
    """
    parts, rows, defined = [b"ULog\x01\x12\x35\x01" + struct.pack("<Q", start_us)], [], set()
    for name, value in dict(parameters).items():
        key = f"int32_t {name}".encode()
        parts.append(_ulog_message("P", bytes([len(key)]) + key + struct.pack("<i", value)))
    subscriptions = []
    last = max(max(columns["timestamp"]) for columns in topics.values())
    rows += [(time, _ulog_message("S", ULOG_SYNC)) for time in range(start_us, last, 200_000)]
    for number, (key, columns) in enumerate(topics.items()):
        name, instance = (key, 0) if isinstance(key, str) else key
        columns = {field: np.asarray(values) for field, values in columns.items()}
        codes = {f: "f" if values.dtype.kind == "f" else "B" for f, values in columns.items()}
        codes |= {f: "d" for f in columns if f.startswith(("lat", "lon"))} | {"timestamp": "Q"}
        fields = "".join(
            f"{_C_TYPES[codes[f]]}{f'[{values.shape[1]}]' if values.ndim > 1 else ''} {f};"
            for f, values in columns.items()
        )
        if name not in defined:
            parts.append(_ulog_message("F", f"{name}:{fields}".encode()))
            defined.add(name)
        subscriptions.append(
            _ulog_message("A", struct.pack("<BH", instance, number) + name.encode())
        )
        for row, time in enumerate(columns["timestamp"]):
            body = b"".join(v[row].astype(f"<{codes[f]}").tobytes() for f, v in columns.items())
            rows.append((time, _ulog_message("D", struct.pack("<H", number) + body)))
    rows.sort(key=lambda row: row[0])
    path.write_bytes(b"".join([*parts, *subscriptions, *(message for _, message in rows)]))
    return path


def write_dataflash(path, formats, messages, parameters=(), text=False):
    """`formats` maps a name to its format characters and columns; ``I`` numbers the sensors.

    `messages` are pairs of a name and its values.
    """
    formats = {
        "FMT": ("BBnNZ", "Type,Length,Name,Format,Columns"),
        "FMTU": ("QBNN", "TimeUS,FmtType,UnitIds,MultIds"),
        "PARM": ("QNf", "TimeUS,Name,Value"),
        **formats,
    }
    numbers = {name: 128 + place for place, name in enumerate(formats)}
    layouts = {
        name: struct.Struct("<" + "".join(_DATAFLASH_TYPES.get(code, code) for code in codes))
        for name, (codes, _) in formats.items()
    }
    head = [("FMT", (numbers[n], 3 + layouts[n].size, n, *formats[n])) for n in formats]
    for name, (_, columns) in formats.items():
        units = "".join("#" if column == "I" else "-" for column in columns.split(","))
        head.append(("FMTU", (0, numbers[name], units, "-" * len(units))))
    head += [("PARM", (0, name, value)) for name, value in dict(parameters).items()]

    def packed(name, values):
        raw = [
            round(value * _DATAFLASH_SCALES[code]) if code in _DATAFLASH_SCALES else value
            for code, value in zip(formats[name][0], values, strict=True)
        ]
        raw = [value.encode() if isinstance(value, str) else value for value in raw]
        return bytes([0xA3, 0x95, numbers[name]]) + layouts[name].pack(*raw)

    def spelled(name, values):
        return (", ".join(map(str, [name, *values])) + "\r\n").encode()

    write = spelled if text else packed
    path.write_bytes(b"".join(write(name, values) for name, values in [*head, *messages]))
    return path
