::  The nave of a mark whose `door` names another in its +grad.  `lender` is
::  that mark's nave, and `there` and `back` convert to it and from it.
=/  value  _+<.door
=/  change  _*diff:lender
^-  (nave:clay value change)
|%
++  vale  noun:grab:door
++  form  form:lender
++  pact  |=([base=value step=change] `value`(back (pact:lender (there base) step)))
++  diff  |=([base=value next=value] `change`(diff:lender (there base) (there next)))
++  join  join:lender
++  mash  mash:lender
--
