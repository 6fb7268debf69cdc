//! What is shown when the config does not say.

const HOST: &str = "{hostname}";
const ADDRESS: &str = "{ip}";
const TEMPERATURE: &str = "Temp{fill}{temp}";
const UPTIME: &str = "Up {fill}{uptime}";

/// Eight lines, in an order that makes good pages of this many rows.
pub fn lines(cols: usize, rows: usize) -> [&'static str; 8] {
    let [cpu, memory, disk, clock] = if cols >= 15 {
        [
            "CPU  {cpu:>4} {cpu|bar}",
            "Mem  {mem:>4} {mem|bar}",
            "Disk {disk:>4} {disk|bar}",
            "{date:%a %-d %b}{fill}{time}",
        ]
    } else {
        ["CPU{fill}{cpu}", "Mem{fill}{mem}", "Disk{fill}{disk}", "{fill}{time}{fill}"]
    };
    if rows >= 4 {
        [HOST, ADDRESS, UPTIME, clock, cpu, memory, disk, TEMPERATURE]
    } else {
        [HOST, ADDRESS, cpu, TEMPERATURE, memory, disk, UPTIME, clock]
    }
}

/// The default farewell. It has no clock or figure, because a halted machine may show it for days.
pub fn farewell(rows: usize) -> &'static [&'static str] {
    if rows > 1 { &[HOST, "Stopped"] } else { &["Stopped"] }
}
