% The facts that describe one sentence. facts/sentence.lp.j2 writes them.
% A word is its id, which counts on from the root's. A group in a reading is known by its head word.

% Candidate groups.
#defined sentence/2.        % sentence(Root, Length): Root is 0 for a sentence on its own
#defined in_written_lexicon/1.  % in_written_lexicon(Root): the written lexicon has all its words
#defined group/4.           % group(Group, Head, Filler, Frame): one grouping, analysis and frame
#defined group_word/2.      % group_word(Group, Word)
#defined group_cost/2.      % group_cost(Group, Cost)
#defined stray/1.           % stray(Group): a word that no rule groups
#defined unknown/1.         % unknown(Word): the lexicon has no analysis of it, and no guess
#defined homonym/2.         % homonym(Group, Vibhakti): one of several that its words may have, under its kind and lemma
#defined induced_group/1.   % induced_group(Group): its rule or a word's use was learned
#defined gap/2.             % gap(Group, Verb): a silent copy of a verb
#defined marked/2.          % marked(Group, Mark): one of its words has this mark
#defined lemma/2.           % lemma(Group, Lemma), for a grammar's own .lp files
#defined punctuation/1.     % punctuation(Word)
#defined word_class/3.      % word_class(Word, marker | content | function, written | learned | guessed): of some analysis

% How a group may fill a demand. Groups that no row can tell apart share a Filler.
#defined filler_class/3.          % filler_class(Filler, Kind, Vibhakti)
#defined has_type/2.        % has_type(Filler, Type), with the type's ancestors
#defined untyped/1.         % untyped(Filler): the lexicon gives it no semantic type
#defined feature/3.         % feature(Filler, Name, Value)
#defined animacy/2.         % animacy(Filler, Rank): 0 is the most animate

% What a group demands, after the transformations of its TAM.
#defined demand/3.          % demand(Frame, Label, Necessity)
#defined weakened/2.        % weakened(Frame, Label): mandatory as written, but not in this grammar
#defined row/3.             % row(Frame, Label, Row): rows that ask the same share an id
#defined free_order/1.      % free_order(Frame): sides are only preferred
#defined borrows/1.         % borrows(Frame): a non-finite verb that may share its head's karakas
#defined takes/2.           % takes(Row, Kind)
#defined accepts/2.         % accepts(Row, Vibhakti)
#defined yogyata/2.         % yogyata(Row, Type)
#defined lenient/1.         % lenient(Row): an untyped word passes its yogyata
#defined side/2.            % side(Row, Side)
#defined fixed/1.           % fixed(Row): its side is a rule under any head
#defined upward/1.          % upward(Row): it demands a parent
#defined only_as/2.         % only_as(Row, Label): the head must itself bear this label
#defined only_with/2.       % only_with(Row, Mark): the dependent's clause must hold this mark
#defined only_over/2.       % only_over(Row, Kind): another dependent of this kind, or with this mark, stands between
#defined only_paused/1.     % only_paused(Row): punctuation must follow the earlier group
#defined induced_row/1.     % induced_row(Row)
#defined rare_row/1.        % rare_row(Row)
#defined row_cost/2.        % row_cost(Row, Cost)

% The grammar's declarations.
#defined finite/1.          % finite(Kind)
#defined non_finite/1.      % non_finite(Kind)
#defined verb_like/1.       % verb_like(Kind): a verb, finite or not, or a subordinator
#defined joins/2.           % joins(Kind, Label): a coordinator and its conjuncts' label
#defined postposed_kind/1.  % postposed_kind(Kind): a coordinator that follows its conjuncts
#defined reserved/1.        % reserved(Vibhakti)
#defined softened/2.        % softened(Rule, Cost): the rule is only a preference
#defined weight/2.          % weight(Preference, Cost)
#defined fault_price/2.     % fault_price(Rule, Cost)
#defined usual_price/1.     % usual_price(Cost): of a rule with no price of its own
#defined animate_label/1.   % animate_label(Label)
#defined no_rival/1.        % no_rival(Label): it does not vie with that label in animacy
#defined agreement_rank/2.  % agreement_rank(Label, Rank)
#defined split_rank/2.      % split_rank(Label, Rank)
#defined order_rank/2.      % order_rank(Label, Rank)
#defined shares/2.          % shares(Frame, Rule)
#defined sharing/5.         % sharing(Rule, OwnLabel, SourceLabel, Via, head | conjunct | clause | self)
#defined control/2.         % control(Rule, Rank): it is a rule of control
#defined only_for/2.        % only_for(Rule, Type): of the verb
#defined under/2.           % under(Rule, Type): of the word that the verb hangs from
#defined not_under/2.       % not_under(Rule, Type)
#defined unless_head/2.     % unless_head(Rule, Label)
#defined sharing_row/3.     % sharing_row(Frame, Rule, Row): the row whose yogyata applies
#defined chart/2.           % chart(Group, Chart)
#defined chart_row/2.       % chart_row(Chart, Number)
#defined chart_test/4.      % chart_test(Chart, Number, Subject, Value)

% The arcs to consider: those in a cost window, or every one.
#defined considered/4.      % considered(Dependent, Head, Label, Cost)
#defined whole_graph/0.
#defined near/2.            % near(Dependent, Head): if any is stated, no other pair has an arc
#defined may_lack_row/3.    % may_lack_row(Dependent, Head, Label): the window has room for that fault
#defined written_only/3.    % written_only(Dependent, Head, Label): only a written row may license it
#defined only_arc/3.        % only_arc(Dependent, Head, Label): no other is considered for the word
#defined most_faults/1.     % most_faults(Number): no reading may break more rules
#defined pin/4.             % pin(Number, Dependent, Label | any, Head | any)
#defined forbid/4.          % forbid(Number, Dependent, Label | any, Head | any)

% Derived in files that are left out for a sentence that cannot need them.
#defined sentence_penalty/3.
#defined like_marker/1.
#defined fault/4.
#defined charged/3.
#defined coordinator/2.
#defined conjunct/2.
#defined postposed/1.
#defined passed_over/2.
#defined resolved/1.
#defined together/2.
#defined unjudged/1.
#defined shared/4.
#defined controlled/3.
#defined picked/3.
#defined second_choice/2.
#defined action/1.
#defined karaka/3.
#defined sense/3.
#defined open_sense/3.
#defined unmet/2.
#defined penalty/3.
#defined objection/3.
