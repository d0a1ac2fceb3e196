//go:build cgo

package app

import "sync"

// mailbox carries work from any goroutine to the main thread. Posting never blocks.
type mailbox struct {
	mutex sync.Mutex
	work  []func()
	bell  func()
}

func (m *mailbox) post(work func()) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	m.work = append(m.work, work)
	if m.bell != nil {
		m.bell()
	}
}

// setBell says how to wake the main thread. It is nil while there is no window to wake.
func (m *mailbox) setBell(bell func()) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	m.bell = bell
}

// deliver does the posted work, in order.
func (m *mailbox) deliver() {
	m.mutex.Lock()
	work := m.work
	m.work = nil
	m.mutex.Unlock()
	for _, do := range work {
		do()
	}
}
