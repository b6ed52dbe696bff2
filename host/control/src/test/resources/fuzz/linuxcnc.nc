o<a> sub
o1 if [#1 GT 0 AND EXISTS[#<b>] EQ 0]
g91 g1 @1 ^9 f9
o1 else
g90.1 g18 g2 x1 i1 k0 p2
o1 endif
o<a> endsub [2]
g0 x1 (a (b))
o2 repeat [2]
o<a> call [SIN[30] ** 2 MOD 3]
o2 endrepeat
g10 l20 p1 x#5420
