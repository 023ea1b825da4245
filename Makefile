CFLAGS ?= -O2
SOLUTIONS = build/elevator build/bus_race build/hiring

all: $(SOLUTIONS)
elevator: build/elevator
bus_race: build/bus_race
hiring: build/hiring

# compile.sh goes by content and flags, not by dates, so it is asked every time.
$(SOLUTIONS): FORCE
	@sh tests/compile.sh $@ $(@F).c $(CC) $(CFLAGS)

test stress portability coverage bench lint:
	@sh tests/$@.sh

clean:
	rm -rf build

FORCE:
.PHONY: all elevator bus_race hiring test stress portability coverage bench lint clean FORCE
