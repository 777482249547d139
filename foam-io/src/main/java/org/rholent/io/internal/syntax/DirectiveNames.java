package org.rholent.io.internal.syntax;

import java.util.List;

/** The directives of both lines of OpenFOAM. FoamLexer.g4 says which take arguments. */
public final class DirectiveNames {
    static final List<String> ALL =
            List.of(("#include #sinclude #includeIfPresent #includeEtc #sincludeEtc #includeFunc #includeModel"
                            + " #includeConstraint #calcInclude #codeInclude #remove #inputMode #inputSyntax #merge"
                            + " #overwrite #default #warn #error #if #ifeq #elif #else #endif #message #calc #eval"
                            + " #neg #word #codeStream #stream #codeDict #codeBlock #endCodeBlock #print #dump")
                    .split(" "));

    private DirectiveNames() {}

    /** The name without the blanks that may follow the #. */
    public static String of(String token) {
        int start = 1;
        while (!Character.isLetter(token.charAt(start)) || token.charAt(start) > 'z') {
            start++;
        }
        return "#" + token.substring(start);
    }
}
