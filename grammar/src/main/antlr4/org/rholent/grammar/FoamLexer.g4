// The tokens of an OpenFOAM file.
//
// The input is bytes. The character stream shows every kind of blank as a space and any other byte beyond ASCII as
// 0x7F. What a regular language cannot say is left to the subclass in foam-io: it carries a word or macro on over
// balanced brackets, as in div(phi,U) or ${a${b}}, and it makes the three tokens that are only declared here.
lexer grammar FoamLexer;

tokens {
    BULK,      // a whole list of numbers, ascii or binary
    CALL,      // the name and arguments after #includeFunc
    EXPRESSION // the braces after #eval, with what is in them
}

BLANK         : [ \t\r\n\f\u000B\u001A]+ -> skip ;
LINE_COMMENT  : '//' ~[\r\n]* -> skip ;
BLOCK_COMMENT : '/*' .*? '*/' -> skip ;

OPEN_BRACE  : '{' ;
CLOSE_BRACE : '}' ;
OPEN_LIST   : '(' ;
CLOSE_LIST  : ')' ;
SEMICOLON   : ';' ;

STRING   : '"' ('\\' '\r'? . | ~["\\\r\n])* '"' ;
VERBATIM : '#{' .*? '#}' ;
UNITS    : '[' ~[[\];{}"]* ']' ;

NUMBER : [+-]? (Digit+ ('.' Digit*)? | '.' Digit+) ([eE] [+-]? Digit+)?
       | [+-]? ([nN] [aA] [nN] | [iI] [nN] [fF] 'inity'?)
       ;

// Directives, by the number of arguments that they take.
BINARY_DIRECTIVE : Hash 'ifeq' ;
UNARY_DIRECTIVE  : Hash ( 'include' | 'sinclude' | 'includeIfPresent' | 'includeEtc' | 'sincludeEtc'
                        | 'includeFunc' | 'includeModel' | 'includeConstraint' | 'calcInclude' | 'codeInclude'
                        | 'remove' | 'inputMode' | 'inputSyntax' | 'if' | 'elif' | 'message'
                        | 'calc' | 'eval' | 'neg' | 'word' | 'codeStream' | 'stream' | 'codeDict'
                        ) ;
BARE_DIRECTIVE   : '#' [a-zA-Z] [a-zA-Z0-9_]* | Hash ('else' | 'endif') ;

MACRO       : '$' Tail ;
PUNCTUATION : [:,=+*/[\]'#-] ;
WORD        : ([+-] [0-9.] | ~[\u0000- "'/;{}()[\]:,=+*#$-]) Tail ;

// Mistakes, matched so that the message can name them.
OPEN_COMMENT  : '/*' ;
OPEN_VERBATIM : '#{' ;
OPEN_STRING   : '"' ;
CONTROL       : . ;

fragment Hash  : '#' [ \t]* ;
fragment Digit : [0-9] ;
fragment Tail  : (~[\u0000- "'/;{}()] | '/' ~[\u0000- "'/;{}()*])* ;
