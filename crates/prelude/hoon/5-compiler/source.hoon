::  From text to syntax trees, and from those to Nock.
|%
::  Parse a cord of Hoon; crashes with the line and column of a syntax error.
++  ream
  |=  txt=@
  ^-  hoon
  (parse-whole txt whole:vast)

::  Parse a cord of Hoon, in which % stands for the path bon.
++  rain
  |=  [bon=path txt=@]
  ^-  hoon
  ~|  bon
  (parse-whole txt whole:(vang | bon))

::  Parse a Hoon file that a ship keeps at a path.
++  reck
  |=  bon=path
  ^-  hoon
  (rain bon .^(@t %cx (snoc bon %hoon)))

::  Parse a cord of Hoon in wide form.
++  vice
  |=  txt=@ta
  ^-  hoon
  (parse-whole txt wide:vast)

::  Parse all of a cord with a rule for Hoon.
++  parse-whole
  |=  [text=@ grammar=_wide:vast]
  ^-  hoon
  (rash text grammar)

::  Match a whole text of Hoon.
++  vest
  |=  tub=nail
  ^-  (like hoon)
  (whole:vast tub)

::  Compile a cord of Hoon that needs nothing of its subject.
++  make
  |=  txt=@
  ^-  nock
  q:(~(mint ut %noun) %noun (ream txt))

::  Compile a cord of Hoon for a subject of a given type, and log each stage.
++  ride
  |=  [typ=type txt=@]
  ^-  (pair type nock)
  =/  say  |=(stage=tape ~>(%slog.[0 leaf+"ride: {stage}"] ~))
  =+  (say "parsing")
  =/  syntax  (ream txt)
  =+  (say "compiling")
  =/  compiled  (~(mint ut typ) %noun syntax)
  =+  (say "compiled")
  compiled

::  The rules of +vast, set to mark source spots or not, and with a path for %.
++  vang
  |=  [f=$@(? [bug=? doc=?]) wer=path]
  =/  [marking=? documenting=?]  ?@(f [f &] f)
  %*(. vast bug marking, doc documenting, wer wer)

::  Rules that match Hoon itself.
++  vast
  =+  [bug=`?`| wer=*path doc=`?`&]
  |%
  ::  Match an expression in tall or wide form.
  ++  tall
    |=  tub=nail
    ^-  (like hoon)
    ~>(%native.'tall:vast' !!)

  ::  Match an expression in wide form.
  ++  wide
    |=  tub=nail
    ^-  (like hoon)
    ~>(%native.'wide:vast' !!)

  ::  Match one irregular form, without any suffix.
  ++  scat
    |=  tub=nail
    ^-  (like hoon)
    ~>(%native.'scat:vast' !!)

  ::  Match a structure in tall or wide form.
  ++  loan
    |=  tub=nail
    ^-  (like spec)
    ~>(%native.'loan:vast' !!)

  ::  Match a structure in wide form.
  ++  wyde
    |=  tub=nail
    ^-  (like spec)
    ~>(%native.'wyde:vast' !!)

  ::  Match a structure in tall or wide form, as +loan does.
  ++  till  loan

  ::  Match a structure in irregular form.
  ++  scad
    |=  tub=nail
    ^-  (like spec)
    ~>(%native.'scad:vast' !!)

  ::  Match a wing.
  ++  rope
    |=  tub=nail
    ^-  (like wing)
    ~>(%native.'rope:vast' !!)

  ::  Match wings joined by colons.
  ++  ropa  (most col rope)

  ::  Match a tape in quotes, as its characters and its interpolations.
  ++  soil
    =*  piece  $@(@t [~ %cltr (list hoon)])
    |=  tub=nail
    ^-  (like $@(~ [i=piece t=(list piece)]))
    ~>(%native.'soil:vast' !!)

  ::  Match a path's segments, after its first slash; each = gives ~.
  ++  gash
    |=  tub=nail
    ^-  (like tyke)
    ~>(%native.'gash:vast' !!)

  ::  Match a path after its first slash, with each = and % taken from the current path.
  ++  poor
    |=  tub=nail
    ^-  (like $@(~ [i=hoon t=(list hoon)]))
    ~>(%native.'poor:vast' !!)

  ::  Match a path that starts with a slash.
  ++  rood  (stag %clsg ;~(pfix fas poor))

  ::  Match an expression that, but for gaps around it, is all of the text.
  ++  whole
    |=  tub=nail
    ^-  (like hoon)
    ((full (ifix [gay gay] tall)) tub)
  --

::  Make a gate from a literal to its expression: a constant if rad is yes.
++  jock
  |=  rad=?
  |=  lot=coin
  ^-  hoon
  ?:  ?=(%many -.lot)  [%cltr (turn p.lot |=(part=coin ^$(lot part)))]
  ?:  ?=(%$ -.lot)  ?:(rad [%rock p.lot] [%sand p.lot])
  ?:  rad  [%rock %$ p.lot]
  ?^  p.lot  [$(lot [%blob -.p.lot]) $(lot [%blob +.p.lot])]
  [%sand %$ p.lot]

::  Expanding the expression gen.
++  ap
  |_  gen=hoon
  ::  Rewrite its rune as simpler ones, by one step.
  ++  open
    ^-  hoon
    ~>(%native.'open:ap' !!)
  --

::  Expanding the structure mod.
++  ax
  |_  mod=spec
  ::  An expression for its default value.
  ++  example
    ^-  hoon
    ~>(%native.'example:ax' !!)

  ::  An expression for its mold.
  ++  factory
    ^-  hoon
    ~(open ap [%ktcl mod])
  --
--
