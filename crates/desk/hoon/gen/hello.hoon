::  Greet someone: +hello 'world'
:-  %say
|=  [^ [txt=@tas ~] ~]
noun+`@t`(cat 3 'hello, ' txt)
