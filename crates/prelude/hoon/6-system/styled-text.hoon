::  Text with colors and decorations.
|%
::  A decoration: none, blinking, bright or underlined.
+$  deco  ?(~ %bl %br %un)
::  A color: by its initial, the default, or as red, green and blue.
+$  tint
  $@  ?(%r %g %b %c %m %y %k %w %~)  ::  named
  [r=@uxD g=@uxD b=@uxD]             ::  mixed
::  A whole style: decorations, background and foreground.
+$  stye  (pair (set deco) (pair tint tint))
::  A change to a style.
+$  styl  (pair (unit deco) (pair (unit tint) (unit tint)))
::  Runs of characters, each with its style.
+$  stub  (list (pair stye (list @c)))
::  Text with nested changes of style.
+$  styx  (list $@(@t (pair styl styx)))
--
