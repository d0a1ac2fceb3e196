package load

import (
	"sync"

	"github.com/gnomon/gnomon/internal/format/input"
)

// progress estimates how much of the loading is done from how much has been read.
type progress struct {
	report func(fraction float64)
	files  int

	mutex sync.Mutex
	done  float64
}

// follow counts the reads of one file. Text is read twice, and meshing takes the last fifth.
func (p *progress) follow(file *input.File) {
	const reading = 0.8
	if p.report != nil {
		file.OnRead = func(bytes int) {
			p.advance(reading*float64(bytes)/float64(2*max(1, file.Size)*int64(p.files)), reading)
		}
	}
}

func (p *progress) advance(step, ceiling float64) {
	if p.report == nil {
		return
	}
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.done = min(p.done+step, ceiling)
	p.report(p.done)
}
