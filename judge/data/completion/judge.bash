# shellcheck shell=bash
# Completion for judge in bash. The judge lists the candidates; where it has none, bash offers file names.
_judge() {
    mapfile -t COMPREPLY < <("${1/#\~\//$HOME/}" completion words -- "${COMP_WORDS[@]:1:COMP_CWORD}" 2>/dev/null)
}
complete -o default -F _judge judge
