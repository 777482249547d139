# Completes rholent's commands and flags, which it learns from their -help. Source this from ~/.bashrc,
# or from ~/.zshrc after: autoload -U compinit bashcompinit && compinit && bashcompinit

_rholent() {
  local program=${COMP_WORDS[0]} word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} choices
  local command=("${program/#\~/$HOME}")
  COMPREPLY=()
  if [[ ${program##*/} == rholent ]]; then
    if ((COMP_CWORD == 1)) && [[ $word != -* ]]; then
      choices=$("${command[@]}" -help 2>/dev/null | sed -n '/^Commands:/,$s/^  \([A-Za-z][A-Za-z]*\).*/\1/p')
    fi
    ((COMP_CWORD == 1)) || command+=("${COMP_WORDS[1]}")
  fi
  if [[ $word == -* ]]; then
    choices=$("${command[@]}" -help 2>/dev/null | grep -oE '^ {2,8}-[A-Za-z][-A-Za-z0-9]*(, -[-A-Za-z0-9]+)*' | tr , ' ')
  elif [[ $before == -case ]]; then
    compopt +o default -o dirnames 2>/dev/null
  fi
  # shellcheck disable=SC2207
  [[ -z ${choices:-} ]] || COMPREPLY=($(compgen -W "$choices" -- "$word"))
}

complete -o default -F _rholent rholent

# The OpenFOAM-named scripts too, unless PATH leads to OpenFOAM's own programs.
for _rholent_script in "$(dirname "$(readlink -f "${BASH_SOURCE[0]:-$0}")")"/../bin/*; do
  if [[ $(command -v "${_rholent_script##*/}") -ef $_rholent_script ]]; then
    complete -o default -F _rholent "${_rholent_script##*/}"
  fi
done
unset _rholent_script
