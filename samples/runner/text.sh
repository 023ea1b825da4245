# shellcheck shell=sh
# Reading files as people save them, and showing a part of one.

SHOWN_LINES=12
SHOWN_WIDTH=160

# tidy [SED_SCRIPT]: words one space apart, on lines that are not empty. A byte that is still not
# ASCII text after the script becomes "?".
tidy() {
    script=${1:-}
    { tr '\r\t\000' '\n \001' && echo; } |
        sed -e "$script" -e 's/[^ -~]/?/g; s/  */ /g; s/^ //; s/ $//; /^$/d'
}

# Takes out of a saved file what editors and web pages put in. The zero bytes of UTF-16 stay, as
# \001, until the last line: they tell a real space from the byte \040 in another character.
TO_ASCII=$(printf '
    # in UTF-16, a Russian letter is the byte \\004 beside one that may look like a digit
    s/[0-9]\004/?\004/g; s/\004[0-9]/?/g
    # zero-width spaces, in UTF-8 and in either order of UTF-16
    s/\342\200\213//g; s/\013\040//g; s/\040\013//g
    # the minus sign U+2212, likewise
    s/\342\210\222/-/g; s/\022\042/-/g; s/\042\022/-/g
    # en and em dashes, likewise and in Windows code pages
    s/\342\200[\223\224]/-/g; s/[\023\024]\040/-/g; s/\040[\023\024]/-/g; s/[\226\227]/-/g
    # no-break spaces and Ctrl-Z
    s/\302\240/ /g; s/[\240\032]/ /g
    # byte-order marks and zero bytes
    s/\357\273\277//g; s/[\376\377\001]//g')

# What an input needs before that. There a zero-width space parts two numbers, and a line of UTF-16
# with a Russian letter is text, whatever else it holds.
INPUT_TO_ASCII=$(printf '
    s/\342\200\213/ /g; s/\013/ /g
    /\004/s/.*/?/')$TO_ASCII

# The first line with a digit ends the headings. A digit after a "#" does not count.
DATA_LINE='/^[^#0-9]*[0-9]/'

# The same line before TO_ASCII, where a digit beside \004 is half of a Russian letter.
RAW_DATA_LINE=$(printf '^([^#]*[^#\004])?[0-9]([^\004]|$)')

# clean SED_SCRIPT: either file of a case as a judge would hold it: plain text, without headings.
clean() { tidy "$1" | sed -n "$DATA_LINE,\$p"; }

# has_answer FILE: it has a data line. A crew may be one line of megabytes, which is too long for
# `read` and slow to clean. Zero bytes are replaced, as grep may take them for line ends.
# grep stops at the first match, so tr may complain of a broken pipe.
has_answer() { tr '\r\000' '\n?' <"$1" 2>/dev/null | grep -qE "$RAW_DATA_LINE"; }

# has_heading FILE: some text stands above the data.
has_heading() { awk "$DATA_LINE { found = text; exit } NF { text = 1 } END { exit !found }" <"$1"; }

# holds_more_than BYTES FILE
holds_more_than() { [ "$(tr -d "$1" <"$2" | wc -c)" -gt 0 ]; }

# excerpt PREFIX [FIRST [LAST]]: indents so many first and last lines of standard input, and counts
# those between them. A line over the width is cut between UTF-8 characters, and ends in "...".
excerpt() {
    awk -v prefix="$1" -v first="${2:-$SHOWN_LINES}" -v last="${3:-0}" -v width="$SHOWN_WIDTH" '
        function show(line) {
            line = substr(line, 1, width + 1)
            if (length(line) > width) sub(/.[\200-\277]*$/, "...", line)
            print "    " prefix line
        }
        NR <= first { show($0) }
        last > 0 { latest[NR % last] = $0 }
        END {
            left_out = NR > first + last ? NR - first - last : 0
            if (left_out > 0) print "    ... and " left_out " more lines"
            for (i = first + left_out + 1; i <= NR; i++) show(latest[i % last])
        }'
}
