# Completion for outplant. Add to ~/.zshrc, after compinit:  source <(outplant completion zsh)
_outplant() {
  local line="${words[1,CURRENT]}"
  local -a offers=(${(f)"$(outplant "[suggest:${#line}]" "$line" 2>/dev/null)"})
  [[ $PREFIX == -* ]] || offers=(${offers:#[-/]*})
  compadd -a offers || _files
}
compdef _outplant outplant
