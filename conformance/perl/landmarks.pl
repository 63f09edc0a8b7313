#!/usr/bin/perl
# Paths on stdin -> one JSON line per file with the landmarks PPI finds.
#   default  : PPI's findings, with lines counted here (see below)
#   --ppi-lines : use PPI's own ->line_number instead
#   --extra  : add "extra":{...} (things the default form leaves out, and PPI's damage signs)
# Conventions
#   line      1-based physical line of the construct's first token (#line directives ignored)
#   subs      named subs WITH a body; no forward declarations, no BEGIN/END/... (with or
#             without "sub"), no anonymous subs; "AUTOLOAD {"/"DESTROY {" without "sub" count
#   includes  statements that START with use/no/require; module is the bareword, else ""
#   heredocs  terminator without quotes or "~"; line of the "<<" marker
#   regexes   m s tr y qr and /.../, line of the first character
#   comments  one entry per "#" comment, shebang included; none from POD, strings,
#             regexes, qw(), heredoc bodies or after __END__/__DATA__
use strict; use warnings;
use PPI; use JSON::PP;
my %opt = map { $_ => 1 } @ARGV;
my $json = JSON::PP->new->ascii->allow_nonref->canonical;
my @KEYS = qw(subs packages includes heredocs regexes comments);
my %PHASE = map { $_ => 1 } qw(BEGIN END INIT CHECK UNITCHECK);
$| = 1;
while (my $file = <STDIN>) {
    chomp $file; next unless length $file;
    my %r = map { $_ => [] } @KEYS; my %x;
    my $ok = eval { scan($file, \%r, \%x); 1 };
    my $err = ref $@ ? $@->message : $@;
    %r = map { $_ => [] } @KEYS unless $ok;
    utf8::decode($file);
    print '{"file":', $json->encode($file), ',"ok":', ($ok ? 'true' : 'false'),
        (map { ",\"$_\":" . $json->encode($r{$_}) } @KEYS),
        ($ok ? () : ',"error":' . $json->encode(substr $err, 0, 200)),
        ($opt{'--extra'} ? ',"extra":' . $json->encode(\%x) : ()), "}\n";
}
sub text { my $s = shift; $s = defined $s ? "$s" : ''; utf8::decode($s); $s }
sub scan {
    my ($file, $r, $x) = @_;
    open my $fh, '<:raw', $file or die "cannot read: $!";
    my $src = do { local $/; <$fh> } // '';
    my $doc = PPI::Document->new(\(my $copy = $src)) or die PPI::Document->errstr . "\n";
    $doc->index_locations if $opt{'--ppi-lines'};
    my ($line, $pending) = (1, 0);    # $pending: heredoc lines to skip at the next newline
    my @todo = reverse $doc->children;
    while (@todo) {
        my $e = pop @todo; my $c = ref $e;
        my $at = $opt{'--ppi-lines'} ? 0 + ($e->line_number // 0) : 0 + $line;
        if ($e->isa('PPI::Node')) {
            if ($e->isa('PPI::Statement::Sub')) {
                my $name = text($e->name);
                if    ($PHASE{$name}) { push @{ $x->{phasers} }, [$name, $at] }
                elsif (!$e->block)    { push @{ $x->{forward} }, [$name, $at] }
                else                  { push @{ $r->{subs} },    [$name, $at] }
            } elsif ($e->isa('PPI::Statement::Package')) {
                push @{ $r->{packages} }, [text($e->namespace), $at];
            } elsif ($e->isa('PPI::Statement::Include')) {
                push @{ $r->{includes} }, [text($e->type), text($e->module), $at];
            } elsif ($c eq 'PPI::Statement::UnmatchedBrace') { push @{ $x->{unmatched} }, $at }
            elsif ($c =~ /::Unknown$/)                       { push @{ $x->{unknown} }, $at }
            elsif ($c eq 'PPI::Statement::End')              { $x->{end} = $at }
            elsif ($c eq 'PPI::Statement::Data')             { $x->{data} = $at }
            push @{ $x->{unclosed} }, $at if $e->isa('PPI::Structure') && !$e->finish;
            push @todo, reverse $e->elements;
            next;
        }
        my $t = $e->{content};
        if ($c eq 'PPI::Token::Comment') {
            push @{ $r->{comments} }, $at unless $x->{end} || $x->{data};
        } elsif ($c eq 'PPI::Token::HereDoc') {
            push @{ $r->{heredocs} }, [text($e->terminator), $at];
            my @body = $e->heredoc; $pending += @body + 1;
            push @{ $x->{damaged_heredoc} }, $at if $e->{_damaged};
        } elsif ($c =~ /^PPI::Token::(?:Regexp::|QuoteLike::Regexp)/) {
            push @{ $r->{regexes} }, $at;
        } elsif ($c eq 'PPI::Token::Word' && $opt{'--extra'}) {
            my $p = $e->parent; my $n = $e->snext_sibling;
            if ($t eq 'require' && !($p->isa('PPI::Statement::Include') && $p->schild(0) == $e)) {
                push @{ $x->{require_in_expr} }, $at;
            } elsif ($t eq 'sub' && $n && $n->isa('PPI::Token::Word') && !($p->isa("PPI::Statement::Sub") && grep { $_ && $_ == $e } $p->schild(0), $p->schild(1))) {
                push @{ $x->{swallowed_sub} }, [text($n), $at];
            } elsif ($t eq 'format' && $n && ($n eq '=' || $n->isa('PPI::Token::Word') && $n->snext_sibling eq '=')) {
                push @{ $x->{format} }, $at;
            }
        }
        if (my $n = $t =~ tr/\n//) { $line += $n + $pending; $pending = 0 }
    }
    $x->{roundtrip} = $doc->serialize eq $src ? \1 : \0 if $opt{'--extra'};
}
