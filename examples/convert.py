#!/usr/bin/env python3
"""Converts SVG to PNG in memory, through the C interface and ctypes.

    convert.py gauge.svg gauge.png
"""
import sys
from ctypes import CDLL, CFUNCTYPE, c_bool, c_char_p, c_double, c_int, c_size_t, c_void_p, string_at
from pathlib import Path

Handle = c_void_p
Sink = CFUNCTYPE(c_bool, c_void_p, c_void_p, c_size_t)

panto = CDLL("libpanto.so.1")
for function, result, *parameters in [
    (panto.panto_report_new, Handle),
    (panto.panto_report_error, Handle, Handle),
    (panto.panto_report_free, None, Handle),
    (panto.panto_diagnostic_message, c_char_p, Handle),
    (panto.panto_options_new, Handle),
    (panto.panto_options_set_size, c_int, Handle, c_double, c_double),
    (panto.panto_options_free, None, Handle),
    (panto.panto_load_memory, Handle, c_char_p, c_size_t, Handle, Handle),
    (panto.panto_write_png, c_int, Handle, Sink, c_void_p, Handle, Handle),
    (panto.panto_document_free, None, Handle),
]:
    function.restype, function.argtypes = result, parameters


def svg_to_png(svg: bytes, width: int) -> bytes:
    png = bytearray()

    def append(_context: None, data: int, size: int) -> bool:
        png.extend(string_at(data, size))
        return True

    report, options = panto.panto_report_new(), panto.panto_options_new()
    panto.panto_options_set_size(options, width, 0)
    document = panto.panto_load_memory(svg, len(svg), options, report)
    try:
        if not document or panto.panto_write_png(document, Sink(append), None, options, report):
            error = panto.panto_report_error(report)
            raise ValueError(panto.panto_diagnostic_message(error).decode())
        return bytes(png)
    finally:
        panto.panto_document_free(document)
        panto.panto_options_free(options)
        panto.panto_report_free(report)


if __name__ == "__main__":
    Path(sys.argv[2]).write_bytes(svg_to_png(Path(sys.argv[1]).read_bytes(), width=512))
