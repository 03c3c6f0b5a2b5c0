%token PLUS
/* yaccls: Sum { <locations> m; } */ //? definition `> ‸m`
%%
//@+ hint shift-reduce `e PLUS e` Expected as Sum
e : e PLUS e /* yaccls: [m-PLUS] */ | 'n' ; //? rename `e P‸LUS` ADD //? rename `[‸m` plus //? colours `‸e`
