// The arithmetic of #calc and #eval, once their macros are replaced. Precedence is that of C++.
grammar Expression;

whole : expression ';'? EOF ;

expression
    : NUMBER                                                          # number
    | '(' expression ')'                                              # group
    | NAME '(' (expression (',' expression)*)? ')'                    # call
    | NAME                                                            # constant
    | expression '.' NAME '(' ')'                                     # member
    | expression '[' expression ']'                                   # index
    | '(' CAST ')' expression                                         # cast
    | CAST '(' expression ')'                                         # cast
    | op = ('+' | '-' | '!') expression                               # unary
    | expression op = ('*' | '/' | '%') expression                    # binary
    | expression op = ('+' | '-') expression                          # binary
    | expression op = ('<' | '<=' | '>' | '>=') expression            # binary
    | expression op = ('==' | '!=') expression                        # binary
    | expression op = '&' expression                                  # binary
    | expression op = '^' expression                                  # binary
    | expression op = '&&' expression                                 # binary
    | expression op = '||' expression                                 # binary
    | <assoc = right> expression '?' expression ':' expression        # choice
    ;

NUMBER  : ([0-9]+ ('.' [0-9]*)? | '.' [0-9]+) ([eE] [+-]? [0-9]+)? ;
CAST    : 'Foam::'? ('int' | 'long' | 'label' | 'float' | 'double' | 'scalar' | 'bool') ;
NAME    : '::'? Word ('::' Word)* ;
BLANK   : [ \t\r\n\u00A0]+ -> skip ;
COMMENT : ('//' ~[\r\n]* | '/*' .*? '*/') -> skip ;
OTHER   : . ;

fragment Word : [a-zA-Z_] [a-zA-Z0-9_]* ;
