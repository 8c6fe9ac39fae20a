// The shells' side of the protocol in docs/reference/completion.md. The scripts hold no options, so they never go stale.
import {DefinitionError} from '../errors/definition-error';
import {CALLBACK, type Shell} from '../model/completion';
import {printable} from '../text/printable';
import {powershell} from './powershell-script';

type Template = (name: string, functionName: string) => string;

// It keeps to bash 3.2, which macOS has, and uses `compopt` only where that is there.
// Through an alias it starts the program that the alias names, with the alias's words before the typed ones.
const bash: Template = (name, functionName) => `# Tab completion for ${name} in bash.
${functionName}_expand() {
  local text=$1 pattern='^(.*)\\$\\{?([A-Za-z_][A-Za-z0-9_]*)\\}?(/.*)' variable
  expanded=
  while [[ $text =~ $pattern ]]; do
    text=\${BASH_REMATCH[1]} variable=\${BASH_REMATCH[2]}
    expanded=\${!variable-}\${BASH_REMATCH[3]}$expanded
  done
  [[ $text == '~/'* ]] && text=$HOME\${text:1}
  expanded=$text$expanded
}
${functionName}_endings() {
  local file escape='s/[][ !"#$&'\\''()*;<>?\\^\`{|}~]/\\\\&/g'
  [[ $quote == \\" ]] && escape='s/["$\\\`]/\\\\&/g;s/!/"\\\\!"/g'
  [[ $quote == \\' ]] && escape="s/'/'\\\\\\\\''/g"
  set +f
  shopt -u failglob nocaseglob
  for file in "$expanded"*; do
    if [[ $file == *[[:cntrl:]]* ]]; then continue
    elif [[ -d $file ]]; then file+=/
    elif [[ -e $file && $paths == files ]]; then file+=$comma
    else continue; fi
    printf '%s\\n' "\${file#"$expanded"}"
  done | LC_ALL=C sed "$escape"
}
${functionName}() {
  local typed=\${COMP_LINE:0:COMP_POINT} paths stem lead line expanded quote comma= native=default
  local program=$1 call='(^| )(([^ ]*/)?${name.replace(/[.+]/g, '[$&]')}["'\\'']?)( .*|$)'
  COMPREPLY=()
  if line=$(alias -- "$1" 2>/dev/null); then
    eval "line=\${line#*=}"
    program=${name}
    if [[ \${line##*[;&|]} =~ $call ]]; then
      program=\${BASH_REMATCH[2]} typed=${name}\${BASH_REMATCH[4]}\${typed#*"$1"}
    fi
  fi
  ${functionName}_expand "\${program//[\\"\\'\\\\]/}"
  {
    IFS= read -r paths
    IFS= read -r stem
    IFS= read -r lead
    while IFS= read -r line; do COMPREPLY+=("$line"); done
  } < <("$expanded" ${CALLBACK} bash "$typed" "$2" 2>/dev/null </dev/null)
  typed=\${typed%"$2"}
  quote=\${typed: -1}
  if [[ $paths == files || $paths == directories ]]; then
    line=\${typed##* }$lead
    [[ \${line##*[\\]\\}\\)]} == *[\\[\\{\\(]* ]] && comma=,
    [[ $paths == files ]] || native=dirnames
    # bash itself completes only a path that is all of $2.
    [[ \${#COMPREPLY[@]} -eq 0 && -z $lead$comma && ($2 == *[:=]* || $stem != *[:=]*) ]] &&
      compopt -o $native 2>/dev/null && return
    ${functionName}_expand "$stem"
    while IFS= read -r line; do COMPREPLY+=("\${2%\\\\}$line"); done < <(${functionName}_endings)
  fi
  [[ \${#COMPREPLY[@]} -eq 1 ]] || return 0
  [[ $quote == [\\"\\'] ]] || quote=
  if [[ $COMPREPLY == *[/:=,] ]]; then
    # The word goes on. With a second candidate, bash adds no space and closes no quote.
    [[ -z $quote ]] && compopt -o nospace 2>/dev/null || COMPREPLY+=("$COMPREPLY ")
  elif [[ $COMPREPLY == *"$quote" ]]; then
    # bash would take this quote for the closing one.
    COMPREPLY[0]+=$quote
  fi
}
complete -F ${functionName} -- ${name}
`;

const zsh: Template = (name, functionName) => `#compdef ${name}
${functionName}() {
  local -a reply candidates unfinished comma
  local line="\${(j: :)words[1,CURRENT-1]} $QIPREFIX$IPREFIX$PREFIX" program=\${(Q)words[1]} result=1
  [[ $program == *[\\\`\\(\\[]* ]] || program=\${(e)program}
  reply=("\${(@f)$(\${program/#\\~/$HOME} ${CALLBACK} zsh "$line" "$PREFIX" 2>/dev/null </dev/null)}")
  [[ -n $reply[3] ]] && compset -p \${#reply[3]}
  candidates=(\${reply[4,-1]})
  unfinished=(\${(M)candidates:#([^:\\\\]|\\\\?)#(\\\\:|[/=,])(|:*)})
  candidates=(\${candidates:|unfinished})
  (( $#reply > 3 )) && _describe -t values value candidates -- unfinished -S '' && result=0
  [[ \${reply[3]##*[\\]\\}\\)]} == *[\\[\\{\\(]* ]] && comma=(-S ,)
  case $reply[1] in
    files) _files $comma && result=0 ;;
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
    set -l program (string replace -r '^~/' '\\$HOME/' -- (commandline -opc)[1])
    for variable in (string match -ra -- '(?<=\\$)\\w+(?=}?/)' "$program")
        set program (string replace -- "{\\$$variable}/" "$$variable/" $program | string replace -- "\\$$variable/" "$$variable/")
    end
    type -q -- "$program"; or return 0
    set -l reply ($program ${CALLBACK} fish (commandline -cp | string collect) 2>/dev/null </dev/null)
    string join -- \\n $reply[4..]
    contains -- "$reply[1]" files directories; or return 0
    set -l stem (string escape -n -- "$reply[2]" | string replace -ra '^\\\\\\\\(?=~)|\\\\\\\\(?=\\$\\w+/)' '')
    set -l comma (string replace -rf -- '.*[[{(][^]})]*$' , "$reply[3]")
    for path in (complete -C "__optwright_no_such_command $stem" | string replace -r '\\t.*' '')
        if string match -q -- '*/' $path
            printf '%s\\n' "$reply[3]$path"
        else if test $reply[1] = files
            printf '%s\\n' "$reply[3]$path$comma"
        end
    end
end
complete -c ${name} -e
complete -c ${name} -f -a '(${functionName})'
`;

// Nushell inserts a candidate as it is, so the script quotes it, and adds the space after a finished word.
// Up to 0.115 a completer gets the list of words, whatever its parameter is called. Later, `place` asks for a record.
const nu: Template = (name, functionName) => `# Tab completion for ${name} in Nushell.
def ${functionName}_paths [kind: string, stem: string, lead: string] {
  let folder = $stem | str replace -r '[^/]*$' ''
  let comma = if $lead =~ '[\\[{(][^\\]})]*$' { ',' } else { '' }
  ls -as ($folder + '.' | path expand) | each {|file|
    let path = $folder + $file.name
    let is_hidden = $stem == $folder and $file.name starts-with '.'
    if $is_hidden or $path not-starts-with $stem or $path =~ '[[:cntrl:]]' { return }
    if ($path | path expand | path type) == dir { $lead + $path + '/' } else if $kind == files { $lead + $path + $comma }
  }
}
def ${functionName} [place] {
  let spans = if ($place | describe) starts-with record { $place.command } else { $place }
  let reply = try { ^'${name}' ${CALLBACK} nu ($spans | str join ' ') | complete | get stdout | lines } catch { [] }
  let paths = if $reply.0? in [files directories] { try { ${functionName}_paths $reply.0 $reply.1 $reply.2 } }
  $reply | skip 3 | append $paths | compact --empty | each {|line|
    let parts = $line | split row "\\t"
    let word = $parts.0
    let quoted = if $word =~ '^[\\w@%+=:,./~-]+$' { $word } else if $word =~ '^~/[^\`*?\\[]*$' { $'\`($word)\`' } else { $word | to json }
    {value: (if $word =~ '[/:=,]$' { $quoted } else { $quoted + ' ' }), description: $parts.1?}
  }
}
@complete ${functionName}
extern '${name}' []
`;

const TEMPLATES: Record<Shell, Template> = {bash, zsh, fish, nu, powershell};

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
