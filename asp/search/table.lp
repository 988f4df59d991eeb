% What is kept of in_group.lp's answer. Each atom's first argument is a shape or a frame, but for serves/3.

#show.
#show in_case(Shape, Case) : by_vibhakti(Shape, Case, _).
#show in_case_as(Shape, Label, Case) : by_label(Shape, Label, Case, _).
#show may_be/2.
#show suits/2.
#show governed/2.
#show companion/2.
#show expects/2.
#show content_with/2.
#show refuses/2.

% A target's form is what the words that bear it have in common.
#show bears(Shape, Rule, Place, Bundle) : target(Shape, Rule), bears(Shape, Rule, Place, Bundle).
#show serves/3.

% A discord, with the cells that its word has and those that it should have.
#show discord/5.
#show had(Shape, Rule, Place, Cell) : discord(Shape, Rule, Place, _, _), fixed_by(Shape, Place, _, Rule, _), form(Shape, Place, Bundle), cell(Bundle, Cell).
#show had(Shape, Rule, head, Cell) : discord(Shape, Rule, head, _, Case), given_case(Shape, Case, Rule), head_cell(Shape, Cell).
#show had(Shape, Rule, Place, Cell) :
    discord(Shape, Rule, Place, _, _), part(Shape, Rule, Place, Bundle), statement(Rule, _, _, Features), admits(Bundle, Features, Cell).
#show wanted(Shape, Rule, Place, open, Cell) : discord(Shape, Rule, Place, _, _), fixed_by(Shape, Place, _, Rule, Bundle), cell(Bundle, Cell).
#show wanted(Shape, Rule, head, Case, Cell) : discord(Shape, Rule, head, _, Case), given_case(Shape, Case, Rule), own(Shape, Cell), of_case(Cell, Case).
#show wanted(Shape, Rule, Place, Case, Cell) : discord(Shape, Rule, Place, _, Case), concord(Rule, _), held(Shape, Case, Cell).
