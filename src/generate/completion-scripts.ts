// The shells' side of the protocol in docs/generate.md. The scripts hold no options, so they never go stale.
import {DefinitionError} from '../errors/definition-error';
import {CALLBACK, type Shell} from '../model/completion';
import {printable} from '../text/printable';

type Template = (name: string, functionName: string) => string;

const bash: Template = (name, functionName) => `# Tab completion for ${name} in bash.
${functionName}() {
  local paths stem lead line kept=
  COMPREPLY=()
  {
    IFS= read -r paths
    IFS= read -r stem
    IFS= read -r lead
    while IFS= read -r line; do COMPREPLY+=("$line"); done
  } < <("\${1/#\\~/$HOME}" ${CALLBACK} bash "\${COMP_LINE:0:COMP_POINT}" "$2" 2>/dev/null </dev/null)
  [[ \${#COMPREPLY[@]} -eq 0 && ($paths == files || $paths == directories) ]] || return 0
  # bash keeps the part of a word up to its last : or =, and would complete only the rest.
  [[ $2 == *[:=]* ]] || kept=\${stem%"\${stem##*[:=]}"}
  if [[ -z $lead$kept ]]; then
    if [[ $paths == files ]]; then compopt -o default; else compopt -o dirnames; fi 2>/dev/null
    return 0
  fi
  compopt -o nospace 2>/dev/null
  while IFS= read -r line; do
    if [[ -d $line ]]; then line+=/; elif [[ $paths == directories ]]; then continue; fi
    printf -v line %q "\${line#"$kept"}"
    COMPREPLY+=("$lead$line")
  done < <(compgen -f -- "$stem")
}
complete -F ${functionName} -- ${name}
`;

const zsh: Template = (name, functionName) => `#compdef ${name}
${functionName}() {
  local -a reply candidates
  local line="\${(j: :)words[1,CURRENT-1]} $QIPREFIX$IPREFIX$PREFIX" result=1
  reply=("\${(@f)$(\${\${(Q)words[1]}/#\\~/$HOME} ${CALLBACK} zsh "$line" "$PREFIX" 2>/dev/null </dev/null)}")
  [[ -n $reply[3] ]] && compset -p \${#reply[3]}
  candidates=("\${(@)reply[4,-1]}")
  (( $#candidates )) && _describe -t values value candidates && result=0
  case $reply[1] in
    files) _files && result=0 ;;
    directories) _files -/ && result=0 ;;
  esac
  return result
}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then
  ${functionName} "$@"
else
  compdef ${functionName} ${name}
fi
`;

const fish: Template = (name, functionName) => `# Tab completion for ${name} in fish.
function ${functionName}
    set -l program (string replace -r '^~' $HOME -- (commandline -opc)[1])
    set -l reply ($program ${CALLBACK} fish (commandline -cp | string collect) 2>/dev/null </dev/null)
    string join -- \\n $reply[4..]
    contains -- "$reply[1]" files directories; or return 0
    set -l stem (string escape -n -- "$reply[2]" | string replace -r '^\\\\\\\\~' '~')
    for path in (complete -C "__optwright_no_such_command $stem")
        if test $reply[1] = files; or string match -q -- '*/' $path
            printf '%s%s\\n' "$reply[3]" $path
        end
    end
end
complete -c ${name} -e
complete -c ${name} -f -a '(${functionName})'
`;

const TEMPLATES: Record<Shell, Template> = {bash, zsh, fish};

export function completionScript(name: string, shell: Shell): string {
  // The name stands in a comment and in `#compdef`, where no quoting would keep it text.
  if (!/^[\w.+@\xa1-\uffff][\w.+@:\xa1-\uffff-]*$/.test(name) || /\s/.test(name)) {
    throw new DefinitionError(
      `Completion needs a name that a shell reads as one plain word, not '${printable(name)}'.`,
    );
  }
  return TEMPLATES[shell](
    name,
    `_optwright_${name.replace(/[^a-zA-Z\d]/g, (char) => `_${char.charCodeAt(0).toString(16)}`)}`,
  );
}
