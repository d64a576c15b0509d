package lomaxc_test

import (
	"go/ast"
	"go/token"
	"testing"
)

// A header may declare a variable or take an err. Any other effect there is easily missed.
func TestHeadersOfIfAndSwitchChangeNothing(t *testing.T) {
	eachSourceFile(t, func(_ string, files *token.FileSet, file *ast.File) {
		for node := range ast.Preorder(file) {
			var header ast.Stmt
			switch statement := node.(type) {
			case *ast.IfStmt:
				header = statement.Init
			case *ast.SwitchStmt:
				header = statement.Init
			}
			if header != nil && !declaresOrTakesErr(header) {
				t.Errorf("%s: give this effect a line of its own", files.Position(header.Pos()))
			}
		}
	})
}

func declaresOrTakesErr(header ast.Stmt) bool {
	assignment, isAssignment := header.(*ast.AssignStmt)
	if !isAssignment || assignment.Tok == token.DEFINE {
		return isAssignment
	}
	last, _ := assignment.Lhs[len(assignment.Lhs)-1].(*ast.Ident)
	_, isCall := assignment.Rhs[0].(*ast.CallExpr)
	return last != nil && last.Name == "err" && len(assignment.Rhs) == 1 && isCall
}
