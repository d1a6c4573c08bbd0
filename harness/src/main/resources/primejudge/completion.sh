# Completion for judge, in bash and zsh.
if [ -n "${ZSH_VERSION:-}" ]; then autoload -U +X compinit bashcompinit && compinit && bashcompinit; fi

_judge() {
  local typed=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]} flags= valued= id
  COMPREPLY=()
  if [ "$COMP_CWORD" -eq 1 ]; then
    COMPREPLY=($(compgen -W "{{commands}}" -- "$typed"))
    return
  fi
  case ${COMP_WORDS[1]} in
{{cases}}
  esac
  case " $valued " in *" $previous "*) return ;; esac
  case $typed in
    -*) COMPREPLY=($(compgen -W "$flags" -- "$typed")) ;;
    *)
      # Not through compgen, which would expand an ID as shell code.
      while IFS= read -r id; do
        case $id in "$typed"*) COMPREPLY+=("$(printf %q "$id")") ;; esac
      done < <("${COMP_WORDS[0]}" list --ids 2>/dev/null) ;;
  esac
}
complete -o default -F _judge judge ./judge
