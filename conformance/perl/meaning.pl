# Judges a rewritten module by what B::Deparse makes of it. Compiling runs BEGIN blocks, so give it
# only the modules that come with perl.
# stdin: OLD FILE<TAB>NEW FILE<TAB>ALLOWANCE, where that is empty or one of these:
#   renamed  $name has become $name_renamed
#   element  $_[0] has become $Holly::first
#   braces   @{$x} has become $x->@*, which Deparse shows without the braces of a block
#   swapped  two blocks have changed places, and Deparse puts a `use` by its order in the source
# Prints "same", "different: LINE", "invalid", or "unjudged" if the old file does not compile alone.
use v5.36;
use File::Temp 'tempdir';

$ENV{PERL_HASH_SEED} = 0;
$ENV{PERL_PERTURB_KEYS} = 0;
my $same_name = tempdir(CLEANUP => 1) . '/module.pm';
my %known;

sub deparsed ($file, $allowance) {
    open my $in, '<:raw', $file or die "$file: $!";
    my $source = do { local $/; <$in> };
    # A rewrite may move code to another line.
    $source =~ s/\b__LINE__\b/1/g;
    if ($allowance eq 'element') {
        # Right before a bracket, the new name means something else, which must not pass.
        $source =~ s/\$Holly::first(?![\[{(])/\$_[0]/g;
        $source =~ s/\$\{Holly::first\}/\${_[0]}/g;
    }
    open my $out, '>:raw', $same_name or die "$same_name: $!";
    print {$out} $source;
    close $out;
    my $text = qx{$^X -MO=Deparse $same_name 2>/dev/null </dev/null};
    return $? ? undef : $text;
}

sub lines ($text, $allowance) {
    # Deparse repeats pragmas wherever it has lost track of them.
    $text =~ s/(?:(?:use|no) (?:strict|warnings|feature|integer|overloading|bytes|locale|re)\b[^;\n]*|package [\w:]+);\n\s*//g;
    $text =~ s/BEGIN \{\$\{\^WARNING_BITS\}.*\}\n\s*//g;
    $text =~ s/^\s*(?:;\n\s*)*//mg;
    $text =~ s/0x[0-9a-f]{8,}/ADDRESS/g;
    $text =~ s/(\$\{?name)_renamed(?![\[{])/$1/g if $allowance eq 'renamed';
    return split /;/, $text =~ s/\{;\s*|;\}|[{}\n]//gr if $allowance eq 'braces';
    my @lines = split /\n/, $text;
    return @lines if $allowance ne 'swapped';
    return (grep(!/^use /, @lines), sort(grep(/^use /, @lines)));
}

while (my $line = <STDIN>) {
    chomp $line;
    my ($old, $new, $allowance) = split /\t/, $line, -1;
    $known{$old} = deparsed($old, '') unless exists $known{$old};
    if (!defined $known{$old}) { say 'unjudged'; next }
    my $actual = deparsed($new, $allowance);
    if (!defined $actual) { say 'invalid'; next }
    my @expected = lines($known{$old}, $allowance);
    my @actual = lines($actual, $allowance);
    my ($at) = grep { ($expected[$_] // '') ne ($actual[$_] // '') } 0 .. @expected;
    say defined $at ? 'different: ' . join(' <> ', map { $_->[$at] // '' } \@expected, \@actual) =~ s/[^ -~]/?/gr : 'same';
}
