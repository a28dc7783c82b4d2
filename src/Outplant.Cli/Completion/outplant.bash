# Completion for outplant. Add to ~/.bashrc:  source <(outplant completion bash)
_outplant() {
  local word=${COMP_WORDS[COMP_CWORD]} offer
  COMPREPLY=()
  while IFS= read -r offer; do
    # Flags are offered only after a dash, so that file names complete everywhere else.
    if [[ $offer == "$word"* && ($word == -* || $offer != [-/]*) ]]; then COMPREPLY+=("$offer"); fi
  done < <(outplant "[suggest:$COMP_POINT]" "$COMP_LINE" 2>/dev/null)
}
complete -o default -F _outplant outplant
