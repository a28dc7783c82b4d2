# Completion for outplant. Add to ~/.config/fish/config.fish:  outplant completion fish | source
function __outplant_offers
    set -l line (commandline --current-process --cut-at-cursor)
    outplant "[suggest:"(string length -- $line)"]" $line 2>/dev/null | string match --invert -- '/*'
end
complete --command outplant --arguments '(__outplant_offers)'
