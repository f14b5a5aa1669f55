::  Turn on or off what an agent in lib/verb prints: its arms, or with %bowl its bowl.
:-  %say
|=  [* args=$@(~ [%bowl ~]) ~]
^-  [%verb ?(%loud %bowl)]
?~(args [%verb %loud] [%verb %bowl])
