::  An older extension for %udon.
/=  udon  /mar/udon
udon
