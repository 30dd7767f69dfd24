# shellcheck shell=bash
# Completion for cognate-cli. Commands and options come from its own help, so they are never out of date.
_cognate_cli() {
    local word=${COMP_WORDS[COMP_CWORD]} offers=
    if ((COMP_CWORD == 1)); then
        offers=$("$1" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z-]*\) .*/\1/p')
    elif [[ $word == -* ]]; then
        offers=$("$1" "${COMP_WORDS[1]}" --help 2>/dev/null | sed -n 's/^  \(--[a-z-]*\).*/\1/p')
    fi
    mapfile -t COMPREPLY < <(compgen -W "$offers" -- "$word")
}
complete -o default -F _cognate_cli cognate-cli
