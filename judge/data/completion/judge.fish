# Completion for judge in fish. The judge lists the candidates; fish adds file names.
function __judge_candidates
    set -l words (commandline -opc)
    set -l current (commandline -ct)
    $words[1] completion words -- $words[2..-1] "$current" 2>/dev/null
end
complete -c judge -a '(__judge_candidates)'
complete -c judge -n __fish_use_subcommand -f
