export PATH := $(CURDIR)/.tools/go/bin:$(PATH):/usr/local/go/bin
# Through env, so that make looks for it on the PATH above.
GO := env go

LINTER_VERSION := v2.15.0
LINTER := .tools/golangci-lint-$(LINTER_VERSION)/golangci-lint
WORKLOADS := out/workloads
MODELS ?= $(addprefix $(WORKLOADS)/,scan.obj scan.ply scan.stl)

.PHONY: build run test lint bench bench-ray docs clean

build:
	@scripts/setup build
	$(GO) build -o bin/viewer ./cmd/viewer

run: build
	@if [ -n "$$DISPLAY" ] || [ "$$(uname)" = Darwin ]; then bin/viewer $(ARGS); else \
		mkdir -p out && bin/viewer render $(ARGS) -o out/demo.png && \
		echo "There is no display, so the picture is in $(CURDIR)/out/demo.png"; fi

test:
	@scripts/setup build test
	$(GO) test ./...

lint: $(LINTER)
	@scripts/setup build lint
	@unformatted=$$(gofmt -l $$($(GO) list -f '{{.Dir}}' ./...)); [ -z "$$unformatted" ] || { echo "run gofmt on: $$unformatted"; exit 1; }
	$(GO) vet ./...
	$(LINTER) run
	scripts/check-shaders

$(LINTER):
	@scripts/setup build
	GOBIN="$(CURDIR)/$(@D)" $(GO) install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINTER_VERSION)

bench: build $(filter $(WORKLOADS)/%,$(MODELS))
	@scripts/setup bench
	xvfb-run -a -s '-screen 0 1920x1080x24' $(GO) run ./tools/versus $(MODELS)

bench-ray: build
	@scripts/setup bench
	$(GO) run ./tools/versus -race ray ../shared/models/classic/stanford-bunny.obj

$(WORKLOADS)/%:
	@scripts/setup bench
	../shared/tools/make-workloads $(WORKLOADS) $(if $(filter huge%,$*),--huge)

docs: build
	$(GO) run ./tools/manual -viewer bin/viewer

clean:
	rm -rf bin out dist
