::  A rule for each ASCII symbol, under the name that Hoon gives it.
|%
::  Match a space.
++  ace  (just ' ')

::  Match an exclamation mark.
++  zap  (just '!')

::  Match a double quote.
++  doq  (just '"')

::  Match a hash sign.
++  hax  (just '#')

::  Match a dollar sign.
++  buc  (just '$')

::  Match a percent sign.
++  cen  (just '%')

::  Match an ampersand.
++  pam  (just '&')

::  Match a single quote.
++  soq  (just '\'')

::  Match a left parenthesis.
++  pal  (just '(')

::  Match a right parenthesis.
++  par  (just ')')

::  Match an asterisk.
++  tar  (just '*')

::  Match a plus sign.
++  lus  (just '+')

::  Match a comma.
++  com  (just ',')

::  Match a hyphen.
++  hep  (just '-')

::  Match a full stop.
++  dot  (just '.')

::  Match a slash.
++  fas  (just '/')

::  Match a colon.
++  col  (just ':')

::  Match a semicolon.
++  mic  (just ';')

::  Match a less-than sign.
++  gal  (just '<')

::  Match an equals sign.
++  tis  (just '=')

::  Match a greater-than sign.
++  gar  (just '>')

::  Match a question mark.
++  wut  (just '?')

::  Match an at sign.
++  pat  (just '@')

::  Match a left bracket.
++  sel  (just '[')

::  Match a backslash.
++  bas  (just '\\')

::  Match a right bracket.
++  ser  (just ']')

::  Match a caret.
++  ket  (just '^')

::  Match an underscore.
++  cab  (just '_')

::  Match a backtick.
++  tic  (just '`')

::  Match a left brace.
++  kel  (just '{')

::  Match a vertical bar.
++  bar  (just '|')

::  Match a right brace.
++  ker  (just '}')

::  Match a tilde.
++  sig  (just '~')
--
