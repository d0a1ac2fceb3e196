package load

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/gnomon/gnomon/internal/format"
	"github.com/gnomon/gnomon/internal/format/input"
	"github.com/gnomon/gnomon/internal/format/scenefile"
	"github.com/gnomon/gnomon/internal/imagefile"
	"github.com/gnomon/gnomon/internal/parallel"
	"github.com/gnomon/gnomon/internal/setting"
	"github.com/gnomon/gnomon/scene"
)

// loader reads each file once, however often scenes name it.
type loader struct {
	defaults func(*scene.Scene)
	images   imagefile.Cache
	meter    progress
	jobs     map[string]*job

	warnings, files []string
	// animations are those of every model, each once however often it is included.
	animations []scene.Animation
}

// job is the reading of one file.
type job struct {
	path    string
	context format.Context
	scene   *scene.Scene
	err     error
	// open is whether it is a scene file that is still being read.
	open bool
}

func newLoader(options *Options) *loader {
	return &loader{defaults: options.Defaults, meter: progress{report: options.Progress}, jobs: map[string]*job{}}
}

// Locate forgives what input.Find does, and lets a demo be named.
func (l *loader) Locate(referrer, name string) string {
	if strings.HasPrefix(name, demoPrefix) {
		return name
	}
	path, _ := input.Find(filepath.Dir(referrer), name)
	return path
}

// IsScene lets a scene file ask what kind of file it names.
func (l *loader) IsScene(path string) bool { return IsScene(path) }

// Include reads models in parallel, and scene files one by one, which lets a cycle be seen.
func (l *loader) Include(requests []scenefile.Request) ([]*scene.Scene, []error) {
	jobs := make([]*job, len(requests))
	var models []*job
	for i, request := range requests {
		var isNew bool
		if jobs[i], isNew = l.jobFor(request); isNew && IsScene(request.Path) {
			l.readScene(jobs[i])
			l.collect(jobs[i])
		} else if isNew {
			models = append(models, jobs[i])
		}
	}
	l.meter.files = max(l.meter.files, len(models))
	parallel.Each(len(models), func(i int) {
		models[i].scene, models[i].err = readModel(&models[i].context, models[i].path, &l.meter)
	})
	for _, j := range models {
		l.collect(j)
	}
	scenes, failures := make([]*scene.Scene, len(jobs)), make([]error, len(jobs))
	for i, j := range jobs {
		if scenes[i], failures[i] = j.scene, j.err; j.open {
			failures[i] = fmt.Errorf("%s includes itself; break the cycle", j.path)
		}
	}
	return scenes, failures
}

func (l *loader) jobFor(request scenefile.Request) (j *job, isNew bool) {
	identity := request.Path
	if real, err := filepath.EvalSymlinks(request.Path); err == nil {
		identity = real
	}
	identity += fmt.Sprint(setting.Of(&request.Import))
	if l.jobs[identity] != nil {
		return l.jobs[identity], false
	}
	l.jobs[identity] = &job{path: request.Path, context: format.Context{Import: request.Import, Images: &l.images, Defaults: l.defaults}}
	return l.jobs[identity], true
}

func (l *loader) collect(j *job) {
	if !strings.HasPrefix(j.path, demoPrefix) {
		l.files = append(l.files, j.path)
	}
	l.warnings, l.files = append(l.warnings, j.context.Warnings...), append(l.files, j.context.Files...)
	l.animations = append(l.animations, j.context.Animations...)
}
