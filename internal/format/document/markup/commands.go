package markup

// symbols are the LaTeX commands that stand for fixed text.
var symbols = map[string]string{
	"le": "≤", "leq": "≤", "leqslant": "≤", "leqq": "≤", "ge": "≥", "geq": "≥", "geqslant": "≥", "geqq": "≥",
	"lt": "<", "gt": ">", "ll": "≪", "gg": "≫", "ne": "≠", "neq": "≠", "equiv": "=",
	"approx": "≈", "simeq": "≈", "cong": "≈", "doteq": "≈", "sim": "~",
	"pm": "±", "mp": "∓", "cdot": "·", "cdotp": "·", "bullet": "•", "times": "×", "ast": "*", "star": "*", "div": "÷",
	"surd": "√", "sum": "Σ", "infty": "∞", "circ": "°", "degree": "°", "prime": "′",
	"pi": "π", "Pi": "Π", "mu": "μ", "lambda": "λ", "eta": "η", "alpha": "α", "beta": "β", "gamma": "γ",
	"delta": "δ", "Delta": "Δ", "epsilon": "ε", "varepsilon": "ε", "theta": "θ", "rho": "ρ", "sigma": "σ",
	"Sigma": "Σ", "tau": "τ", "phi": "φ", "omega": "ω", "Omega": "Ω", "textmu": "μ", "textpm": "±",
	"to": "→", "rightarrow": "→", "Rightarrow": "⇒", "implies": "⇒", "therefore": "∴",
	"ldots": "…", "cdots": "…", "dots": "…", "S": "§",
	"square": "□", "Box": "□", "boxtimes": "☒", "checkmark": "✓",
	"lbrack": "[", "rbrack": "]", "lbrace": "{", "rbrace": "}", "vert": "|", "lvert": "|", "rvert": "|", "mid": "|",
	"quad": " ", "qquad": " ", "enspace": " ", "thinspace": " ", "space": " ", "newline": " ",
	"displaystyle": "", "textstyle": "", "scriptstyle": "", "limits": "", "nonumber": "", "hline": "",
	"rm": "", "bf": "", "it": "", "sf": "",
}

// A form is how a command treats what follows it.
type form int

const (
	root        form = iota // \sqrt{x} is √(x)
	fraction                // \frac{a}{b} is ((a)/(b))
	typeface                // the argument stays
	dropped                 // the argument goes
	label                   // the number of an equation
	delimiter               // sizes the bracket that follows
	environment             // its name goes, and an array's column layout
)

var forms = map[string]form{
	"sqrt": root,
	"frac": fraction, "dfrac": fraction, "tfrac": fraction, "cfrac": fraction,
	"text": typeface, "textrm": typeface, "textbf": typeface, "textit": typeface, "textsf": typeface, "texttt": typeface,
	"textnormal": typeface, "mathrm": typeface, "mathbf": typeface, "mathit": typeface, "mathsf": typeface, "mathtt": typeface,
	"mathcal": typeface, "boldsymbol": typeface, "operatorname": typeface, "mbox": typeface, "hbox": typeface, "emph": typeface,
	"underline": typeface, "overline": typeface, "boxed": typeface, "bar": typeface, "hat": typeface,
	"hspace": dropped, "vspace": dropped, "phantom": dropped, "label": dropped, "color": dropped,
	"tag":  label,
	"left": delimiter, "right": delimiter, "big": delimiter, "Big": delimiter, "bigg": delimiter, "Bigg": delimiter,
	"bigl": delimiter, "bigr": delimiter, "Bigl": delimiter, "Bigr": delimiter,
	"begin": environment, "end": environment,
}
