::  The nave of a mark whose `door` has a core as its +grad.
=/  value  _+<.door
=/  change  _*diff:grad:door
^-  (nave:clay value change)
|%
++  vale  noun:grab:door
++  form  form:grad:door
++  pact
  |=  [base=value step=change]
  =>  [step=step ~(grad door base)]
  (pact step)
++  diff
  |=  [base=value next=value]
  =>  [next=next ~(grad door base)]
  (diff next)
::  Equal changes need no merging, so the mark is not asked.
++  join
  |=  both=[change change]
  ^-  (unit (unit change))
  ?.(=(-.both +.both) (some (join:grad:door both)) ~)
++  mash
  |=  both=[[ship desk one=change] ship desk two=change]
  ^-  (unit change)
  ?.(=(one.both two.both) (some (mash:grad:door both)) ~)
--
