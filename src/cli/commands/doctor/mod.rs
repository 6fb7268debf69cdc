//! `doctor`.

mod display;
mod findings;
mod i2c;
mod machine;
mod report;
mod screen;
mod summary;

use anyhow::Result;

use self::findings::Findings;
use super::status::{Options, Plan};
use crate::Error;
use crate::cli::output;
use crate::linux::settings::{Flags, Settings, Sources, environment};

#[derive(clap::Args)]
pub struct Args {
    /// Add versions and the options in force, for a bug report; nothing of [status] is quoted
    #[arg(long)]
    report: bool,
}

pub fn run(flags: &Flags, args: &Args) -> Result<()> {
    let mut findings = Findings::new(args.report);
    if args.report {
        report::describe_machine()?;
    }
    let loaded = load(&mut findings, flags, args)?;
    let settings = loaded.as_ref().map(|(_, settings)| settings);
    let scans = machine::survey(&findings, settings.map(|settings| &settings.connection))?;
    if let Some((sources, settings)) = &loaded {
        let problems = status_problems(&findings, sources, settings)?;
        if args.report && !problems.is_empty() {
            findings.problem(&report::withheld("something in [status]"))?;
        } else {
            problems.iter().try_for_each(|problem| findings.problem(problem))?;
        }
        display::examine(&mut findings, settings, &scans)?;
    }
    findings.verdict()?;
    output::line(format_args!("\n{}", summary::of(&findings, settings)))
}

fn load(findings: &mut Findings, flags: &Flags, args: &Args) -> Result<Option<(Sources, Settings)>> {
    let gathered = Sources::gather(flags, &environment);
    let gathered = if args.report { gathered.map_err(report::without_quotation) } else { gathered };
    let Some(sources) = findings.check(gathered)? else { return Ok(None) };
    if args.report {
        report::describe_options(&sources)?;
    }
    sources.files.iter().try_for_each(|file| findings.fine(format!("config {}", file.display())))?;
    findings.warn(&sources.warnings)?;
    let Some(settings) = findings.check(Settings::resolve(&sources))? else { return Ok(None) };
    if args.report {
        report::describe_display(&settings)?;
    }
    findings.warn(&settings.warnings())?;
    Ok(Some((sources, settings)))
}

fn status_problems(findings: &Findings, sources: &Sources, settings: &Settings) -> Result<Vec<Error>> {
    let config = match Plan::new(&Options::default(), sources, settings) {
        Ok(plan) => plan.config,
        Err(error) => return Ok(vec![error]),
    };
    if config.can_hide_an_alert() {
        findings.note(
            r#"a newer alert can hide an older one; with alerts = "rotate" in [status], they take turns"#,
        )?;
    }
    Ok(config.missing_programs().into_iter().map(Error::input).collect())
}
