use super::*;
use crate::Align;
use crate::pages::status::read::fake_machine::fuzz_template;
use crate::pages::status::read::reading::Reading;
use crate::pages::status::read::source::Source;
use crate::pages::status::read::values;

fn parse(template: &str) -> Result<Template> {
    Template::parse(template, &TemplateContext::default())
}

#[test]
fn a_field_has_a_value_a_look_and_a_width() {
    let limit = |text| Limit::Fixed(Reading::with_number(text));
    let field = Field {
        written: "{disk:/mnt/a:b c | bar:50..100 | <8}".into(),
        value: Value::Read(Source::Builtin(values::named("disk").unwrap(), Some("/mnt/a:b c".into()))),
        filters: Vec::new(),
        look: Look::Bar(Box::new(Range { low: limit("50"), high: limit("100") })),
        width: Some(Width { cells: 8, align: Align::Left }),
    };
    let parts = [Part::Text("{é} ".into()), Part::Field(field)];
    assert_eq!(parse("{{é}} {disk:/mnt/a:b c | bar:50..100 | <8}").unwrap().parts, parts);
}

#[test]
fn a_width_may_follow_a_colon() {
    let fields = |template| -> Vec<_> {
        parse(template).unwrap().fields().map(|field| (field.value.clone(), field.width.unwrap())).collect()
    };
    assert_eq!(fields("{cpu:>4}{ip:^15}"), fields("{cpu|>4}{ip|^15}"));
    assert_eq!(fields("{disk:/a:>4}{time:%H:%M:<8}"), fields("{disk:/a|>4}{time:%H:%M|<8}"));
}

#[test]
fn every_listed_name_is_known() {
    for name in value::names() {
        if let Err(error) = parse(&format!("{{{name}}}")) {
            assert!(error.to_string().contains("needs an argument"), "{error}");
        }
    }
}

#[test]
fn an_error_names_the_column_and_the_remedy() {
    assert_eq!(
        parse("°C {tmep}").unwrap_err().to_string(),
        "column 3 of '°C {tmep}': no value is called 'tmep'; did you mean 'temp'?"
    );
    for (template, cause) in [
        ("{cpu", "is not closed"),
        ("{cpu {mem}", "is not closed"),
        ("a}", "closes nothing"),
        ("{}", "use one of hostname, ip"),
        ("{ip:}", "nothing follows"),
        ("{cpu:4}", "{cpu:>4} for a width"),
        ("{cpu|4}", "not a width"),
        ("{cpu:>81}", "not a width"),
        ("{cpu:>4|<5}", "two widths"),
        ("{cpu|bar|big}", "only one of"),
        ("{cpu|sprak}", "did you mean 'spark'"),
        ("{cpu|bar:8}", "not a range"),
        ("{cpu|bar:5..5}", "empty or endless"),
        ("{cpu|bar:0..x}", "'x' is not a number"),
        ("{cpu|scroll|big}", "only one of"),
        ("{cpu|scale}", "needs a factor"),
        ("{cpu|scale:1,000}", "ambiguous"),
        ("{cpu|round:10}", "0 to 9 decimal places"),
        ("{cpu|default}", "needs its text"),
        ("{cpu|json:a}", "not JSON"),
        ("{value:x|json:a..b}", "not a path"),
        ("{value:a b}", "not a value's name"),
        ("{ip|round:1}", "not a number"),
        ("{load|bar}", "give its bar a range"),
        ("{load:2}", "1, 5 or 15"),
        ("{hostname|spark}", "not a number"),
        ("at {time|big}", "column 3 of"),
        ("{time:%J}", "not a time format"),
        ("{rx:../x}", "not an interface name"),
        ("{unit:ssh*}", "not a unit name"),
        ("{unit:getty@.service}", "not a unit name"),
        ("{command:x}", "add [status.command.x]"),
        ("{command:/bin/curl -s URL}", "add [status.command.curl] with that as its 'run' key"),
        ("{cpu|default:{mem}}", "only a chart's range"),
        ("{cpu|bar:0..{ip}}", "{ip} is not a number"),
        ("{cpu|bar:0..{mem|bar}}", "draws nothing"),
        ("{cpu|bar:0..{mem}0}", "'0' follows a field"),
        ("{cpu|bar:0..{mem}", "is not closed"),
        ("{cpu|key}", "needs a name"),
        ("{cpu|line:0}", "count from 1"),
        ("{cpu|offset:x}", "'x' is not a number"),
        ("{cpu|map:a=b,c}", "'c' has no '='"),
        ("{cpu|map:a=b,a=c}", "twice"),
        ("{cpu|date:%J}", "not a time format"),
        ("{cpu|elapsed:1}", "takes no argument"),
        ("{ip|duration}", "not a number"),
        ("{icon:nonesuch}", "nonesuch"),
        ("{fill:ab}", "one character"),
        (&"x".repeat(513), "longer than 512"),
    ] {
        let message = parse(template).unwrap_err().to_string();
        assert!(message.contains(cause), "{template}: {message}");
    }
}

#[test]
fn a_wrong_condition_says_why() {
    for (condition, cause) in [
        ("", "does not start with a value"),
        ("70 < {temp}", "does not start with a value"),
        ("{temp} is hot", "not a comparison"),
        ("{temp} >", "nothing follows"),
        ("{temp} > hot", "'hot' is not one"),
        ("{temp} > 70 or so", "is not one"),
        ("{temp} > 1,234", "is not one"),
        ("{temp} => 70", "put it in quotes"),
        ("{temp} > 70 && {cpu} > 50", "join comparisons with"),
        ("{hostname} < 3", "value before it"),
        ("{temp} < {ip}", "value after it"),
        ("{temp|bar} > 1", "draws nothing"),
    ] {
        let message = Condition::parse(condition, &TemplateContext::default()).unwrap_err().to_string();
        assert!(message.contains(cause), "{condition}: {message}");
    }
}

/// Every template is valid by the way it is made, so that each is drawn.
#[test]
fn random_templates_fit_the_display() {
    let numbers = ["cpu", "load", "wifi", "file:-1e308", "file:ガ", "file:0.5", "file:a long line of text"];
    let texts = ["time", "time:%-9S", "hostname", "uptime", "value:x"];
    let changes = ["", "", "|number", "|default:Щ", "|round:9", "|scale:-1e10"];
    let charts = ["|bar:0..2G", "|spark", "|spark:-1..1e-300"];
    let (looks, widths) = (["", "|scroll"], ["", "", "|>1", "|<7", "|^80"]);
    let others = ["{fill}", "{fill:ж}", "{icon:heart}", "Щ ", "\u{301}", "}}", "\x1b[", "\n", "\n\n"];
    let mut random = fastrand::Rng::with_seed(1);
    let mut pick = |options: &[&'static str]| options[random.usize(..options.len())];
    for count in (1..6).cycle().take(1000) {
        let part = |_| match pick(&["number", "chart", "text", "big", "other"]) {
            "number" => format!("{{{}{}{}{}}}", pick(&numbers), pick(&changes), pick(&looks), pick(&widths)),
            "chart" => format!("{{{}{}{}{}}}", pick(&numbers), pick(&changes), pick(&charts), pick(&widths)),
            "text" => format!("{{{}{}{}}}", pick(&texts), pick(&looks), pick(&widths)),
            "big" => format!("\n{{{}{}|big}}\n", pick(&numbers), pick(&changes)),
            _ => pick(&others).into(),
        };
        let template: String = (0..count).map(part).collect();
        assert_eq!(fuzz_template(&template, "12"), Ok(()), "{template}");
    }
}
