// The structure of an OpenFOAM file: dictionary, field, mesh or bare list. One token decides every
// choice, so parsing takes linear time.
parser grammar FoamParser;

options { tokenVocab = FoamLexer; }

// OpenFOAM accepts braces around a whole file, and a closing brace too many.
file : block? (statement | CLOSE_BRACE)* EOF ;

// Values on their own, such as an environment variable holds.
values : (value | SEMICOLON)* EOF ;

statement : entry | substitution | directive | data | SEMICOLON ;

entry : (WORD | STRING) (block | (plainValue value*)? SEMICOLON) ;

// $other; copies a dictionary's entries. $name { ... } takes its keyword from a macro.
substitution : MACRO block? ;

// #if, #else and #endif are statements of their own, and are paired when the file is resolved.
directive : BARE_DIRECTIVE | UNARY_DIRECTIVE value | BINARY_DIRECTIVE value value ;

// What stands without a keyword, as in the files of a mesh.
data : NUMBER block? | list | BULK ;

value : plainValue | block ;

plainValue : WORD | STRING | NUMBER | MACRO | UNITS | VERBATIM | PUNCTUATION | BULK | CALL | EXPRESSION | list | directive ;

list : OPEN_LIST (value | SEMICOLON)* CLOSE_LIST ;

// A dictionary, or the one item of a uniform list N{item}.
block : OPEN_BRACE statement* CLOSE_BRACE ;
