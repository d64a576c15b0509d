package flow

// LimitRoom lets an evaluator on the array engine keep only so many steps and vertices for each tree.
func (e *Evaluator) LimitRoom(room int) {
	if !e.Network.Small() {
		e.with.kept.room, e.without.kept.room = room, room
	}
}
