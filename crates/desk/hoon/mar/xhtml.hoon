::  Another extension for %html.
/=  page  /mar/html
page
