# Each target installs what it needs, then calls the ht1621 command or an npm script.
#
#   BOARD  a shipped profile, or the path of one     PANEL  a panel in place of the profile's
#   PORT   the board's port                          APP    your own program
#   OUT    where build or map writes                 VCD    a file for a trace of the bus
#   LISTEN the TCP port for serve and emulate

HT1621 = node board/bin.js
INSTALLED = node_modules/.package-lock.json

# Names such as PORT are common in the environment, so only those given to make count.
given = $(if $(filter command line,$(origin $1)),$($1))
option = $(if $(call given,$2),$1 "$($2)")
PROFILE = $(call option,--board,BOARD) $(call option,--panel,PANEL)
SERVE = $(PROFILE) $(call option,--listen,LISTEN) $(call option,--vcd,VCD)

.PHONY: demo build flash repl map serve emulate test test-espruino test-releases bench soak mutants lint

demo: $(INSTALLED)
	@$(HT1621) demo $(call option,,APP) $(PROFILE) $(call option,--vcd,VCD)

build: $(INSTALLED)
	@$(HT1621) build $(call option,,APP) $(PROFILE) $(call option,--out,OUT)

flash: $(INSTALLED)
	@$(HT1621) flash $(call option,,APP) $(PROFILE) $(call option,--port,PORT)

repl: $(INSTALLED)
	@$(HT1621) repl $(call option,--board,BOARD) $(call option,--port,PORT)

map: $(INSTALLED)
	@$(HT1621) map $(call option,--board,BOARD) $(call option,--port,PORT) $(call option,--out,OUT)

serve: $(INSTALLED)
	@$(HT1621) serve $(SERVE)

emulate: $(INSTALLED)
	@$(HT1621) serve --emulated $(SERVE)

test test-releases soak mutants lint: $(INSTALLED)
	@npm run --silent $@

test-espruino bench: $(INSTALLED)
	@HT1621_BOARD="$(call given,BOARD)" npm run --silent $@

$(INSTALLED): package-lock.json
	npm ci --include=dev --no-audit --no-fund --loglevel=error
