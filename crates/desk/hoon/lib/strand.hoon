::  The molds of threads, and the means to chain them, which the library holds.
rand
