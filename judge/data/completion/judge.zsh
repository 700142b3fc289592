#compdef judge
# Completion for judge in zsh. The judge lists the candidates; where it has none, zsh offers file names.
_judge() {
    local -a found
    found=(${(f)"$(${(Q)~words[1]} completion words -- "${(@Q)words[2,CURRENT]}" 2>/dev/null)"})
    compadd -a found || _files
}

# This file is either loaded from $fpath, as the body of _judge, or sourced.
if [[ $funcstack[1] == _judge ]]; then
    _judge "$@"
else
    compdef _judge judge
fi
