// count-occurrences as one would ordinarily write it in Go.
package main

import (
	"bufio"
	"fmt"
	"os"
	"strings"
)

func main() {
	reader := bufio.NewReader(os.Stdin)
	text, _ := reader.ReadString('\n')
	pattern, _ := reader.ReadString('\n')
	all := strings.TrimSuffix(pattern, "\n") + "\n" + strings.TrimSuffix(text, "\n")
	length := strings.IndexByte(all, '\n')
	border := make([]int, len(all))
	count := 0
	for i := range all {
		if i > 0 {
			matched := border[i-1]
			for matched > 0 && all[i] != all[matched] {
				matched = border[matched-1]
			}
			if all[i] == all[matched] {
				matched++
			}
			border[i] = matched
		}
		if i >= length && border[i] == length {
			count++
		}
	}
	fmt.Println(count)
}
