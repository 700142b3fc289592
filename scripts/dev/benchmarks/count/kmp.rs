// count-occurrences as one would ordinarily write it in Rust.
fn main() {
    let lines: Vec<String> = std::io::stdin().lines().map(Result::unwrap).collect();
    let length = lines[1].len();
    let all = format!("{}\n{}", lines[1], lines[0]).into_bytes();
    let mut border = vec![0; all.len()];
    for i in 1..all.len() {
        let mut matched = border[i - 1];
        while matched > 0 && all[i] != all[matched] {
            matched = border[matched - 1];
        }
        border[i] = matched + usize::from(all[i] == all[matched]);
    }
    println!("{}", border[length..].iter().filter(|&&matched| matched == length).count());
}
