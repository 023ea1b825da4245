#!/bin/sh
# The printed C++ command names the true line in a whole solution. Only there are the checks of
# indexes many and alike, so that a compiler may merge them.
. tests/lib/printed.sh

cat >"$work/right.cpp" <<'END'
#include <algorithm>
#include <cstdint>
#include <functional>
#include <iostream>
#include <queue>
#include <utility>
#include <vector>

int main() {
    int goal = 0, up = 0, down = 0, in = 0, out = 0, lifts = 0;
    std::cin >> goal >> up >> down >> in >> out >> lifts;
    std::vector<std::vector<int>> stops(lifts);
    int top = goal;
    for (int lift = 0; lift < lifts; lift++) {
        int count = 0;
        std::cin >> count;
        stops[lift].resize(count);
        for (int i = 0; i < count; i++) std::cin >> stops[lift][i];
        top = std::max(top, stops[lift][count - 1]);
    }

    const int nodes = top + 1 + lifts;
    std::vector<std::vector<std::pair<int, int>>> edges(nodes);
    for (int floor = 1; floor < top; floor++) {
        edges[floor].emplace_back(floor + 1, up);
        edges[floor + 1].emplace_back(floor, down);
    }
    for (int lift = 0; lift < lifts; lift++) {
        const int cabin = top + 1 + lift;
        for (const int stop : stops[lift]) {
            edges[stop].emplace_back(cabin, in);
            edges[cabin].emplace_back(stop, out);
        }
    }

    using Entry = std::pair<int64_t, int>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    std::vector<int64_t> cost(nodes, INT64_MAX);
    std::vector<char> done(nodes);
    cost[1] = 0;
    queue.emplace(0, 1);
    while (!queue.empty()) {
        const int node = queue.top().second;
        queue.pop();
        done.at(node) = 1;
        for (const auto &[to, price] : edges[node]) {
            if (done.at(to)) continue;
            const int64_t total = cost[node] + price;
            if (total >= cost[to]) continue;
            cost[to] = total;
            queue.emplace(total, to);
        }
    }
    std::cout << cost[goal] << '\n';
}
END

# names_slip EXPRESSION: with the index that ends it made too large, the attempt's first line in the
# stack is the one that holds it.
names_slip() {
    line=$(grep -nF "$1" "$work/right.cpp") || fail "no line holds $1"
    judge mine.cpp "$(awk -v text="$1" '
        at = index($0, text) {
            bracket = at + length(text) - 1
            $0 = substr($0, 1, bracket - 1) " + nodes" substr($0, bracket)
        }
        { print }' "$work/right.cpp")"
    gave 1 '^CRASH'
    same "$(sed -n 's/.* #[0-9].*mine\.cpp:\([0-9]*\).*/\1/p' "$work/said" | sed 1q)" "${line%%:*}"
}

judge mine.cpp "$(cat "$work/right.cpp")"
check 'without a slip it passes' gave 0 '^PASS' '!stderr'
for expression in 'edges[floor + 1]' 'edges[stop]' 'edges[cabin]' 'cost[1]' 'cost[node]' \
    'cost[goal]' 'done.at(node)' 'done.at(to)'; do
    check "a slip in $expression" names_slip "$expression"
done
summary
