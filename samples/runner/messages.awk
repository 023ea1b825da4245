# awk -F: -v NAME=VALUE... -f messages.awk SOURCE MESSAGES; build.sh sets the variables.
# Chooses a compiler's errors or its warnings, as `wanted` says, and cuts paths to the files' names.

BEGIN {
    LINKER = "(^|[/\\\\-])ld(\\.bfd|\\.gold|\\.lld)?(\\.exe)?: "
    FOLDER = "(\\./|([A-Za-z]:|\\.)?[/\\\\][^/*][^:]*[/\\\\])" # as on any system, but no comment
    COLOUR_LINK_OR_CR = "\033\\[[0-9;]*[mK]|\033]8;;[^\033\007]*(\007|\033\\\\)|\r"
    CXX_LIBRARY_LINE = "[/\\\\]include[/\\\\][^:]*c\\+\\+[/\\\\][^:]*:[0-9:]+(: |[:,]$)"
    # What gcc prints above a message: its function, and the calls or templates that led there.
    HEADING = "^([^ ].*: )?([Ii]n|At) [a-z].*[:,]$|^    inlined from |^[^ ].*:[0-9]+:   [^ ]"
}

# The linker does not call its errors so. It may name the object and function on the line above.
function is_error() {
    if (/^ |: (warning|note|NOTE): |: [Ii]n function /) return 0
    return below_object || $0 ~ LINKER || /: (fatal )?error|\(\.text|^Undefined/
}

# MinGW runs both %lld and %I64d. But an old one loses step at %lld for the rest of the line, and
# a new one reads %I64d as %d.
function is_misread() {
    if (machine !~ /mingw/ || !/\[-Wformat/ || /conversion type character 'z'/) return 0
    if (/conversion type character 'l'/) out_of_step[$1, $2] = 1
    lacks_ampersand = /\*', but [^*]*$/
    takes_i64_amiss = lines_with_i64 && /'I' flag|format '%.' .* but .*long long/
    return out_of_step[$1, $2] || takes_i64_amiss && !lacks_ampersand
}

FILENAME == ARGV[1] {
    code[FNR] = $0
    next
}

{
    gsub(COLOUR_LINK_OR_CR, "")
    in_library = $0 ~ CXX_LIBRARY_LINE
    # The line of the source that led to the first error is named above it, or in a note below.
    named_at = index($0, "/" name ":")
    may_lead = errors == 0 || errors == 1 && /requested here$|in expansion of macro/
    if (named_at && may_lead) own = substr($0, named_at + length(name) + 2) + 0
    if (/^(In file included| +) from .*:[0-9]+[:,]$|^[0-9]+ warnings? generated/) next
    sub("^" FOLDER, "")
    if (/^[^ ]/) gsub(": " FOLDER, ": ")
    if (/^ .*:[0-9]+[:,]$/) sub(" " FOLDER, " ") # indented, but a place and no quoted code
    below_object = shown[count] ~ /\.o: [Ii]n function /
    shown[++count] = $0
    if (built == "" && is_error() && ++errors == 1) first = count - below_object
    if (errors) next
}

# gcc does not repeat a heading, so that of a message which is left out waits for the next one.
$0 ~ HEADING {
    if (!in_heading) waiting = ""
    in_heading = 1
    kept = !in_library
}

# Warnings are of one kind if they read alike but for their place and numbers.
/^([^ ].*: )?warning: / {
    kind = substr($0, index($0, "warning: "))
    gsub(/[^A-Za-z0-9_]-?[0-9][0-9.e+]*/, "", kind)
    is_first = !is_misread() && ++met[kind] == 1
    if (is_first) kinds[++kind_count] = kind
    kept = is_first
    # The next warning may lie outside a template and not say so. So its heading keeps this one.
    if (in_heading && met[kind] > 1 && waiting ~ /In instantiation of/) waiting = waiting $0 "\n"
}

/^[^ ].*: note: / { kept = is_first && (!in_library || waiting != "") }
/^([^ ].*: )?(warning|note): / { in_heading = 0 }

# Quoted code and carets share the fate of the line above them.
kept { waiting = waiting $0 "\n" }
kept && !in_heading {
    text[kind] = text[kind] waiting
    waiting = ""
}

END {
    compiler_failed = shown[first] ~ /:[0-9]+: (fatal )?error/
    if (wanted == "errors") {
        in_header = compiler_failed && index(shown[first], name ":") != 1
        if (in_header && own) print name ":" own ": " code[own]
        for (i = (errors ? first : 1); i <= count; i++) print shown[i]
    } else if (built != "" || errors && !compiler_failed) {
        for (i = 1; i <= kind_count; i++) {
            printf "%s", text[kinds[i]]
            if (met[kinds[i]] > 1) print "... and " (met[kinds[i]] - 1) " more like this warning"
        }
    }
}
